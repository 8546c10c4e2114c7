import { escapeMarkdown, escapeLineStart } from '../syntax/escape.ts';
import type { Wikilink } from '../syntax/tokens.ts';
import { highlight } from './html.ts';
import { renderFormula } from './math.ts';
import type { Scope } from './page.ts';

const MARKUP =
  /(?<!`)(`{1,3})(?!`).{1,500}?(?<!`)\1(?!`)|\$(?!\s)([^$]{1,500})(?<!\s)\$(?!\d)|==(\S[^=]{0,500})==|\\[!-/:-@[-`{-~]|~~|^[*_]+(?=\s|$)|[\\`[\]<|~$]/g;

/** A wikilink's label keeps its code, emphasis and math. It cannot end the link, or hold HTML. */
export function renderLabel(scope: Scope, link: Wikilink, label: string): string {
  const render = (text: string): string =>
    text.replace(MARKUP, (found, code?: string, tex?: string, marked?: string) => {
      if (code) return link.block.isTable ? found.replaceAll('|', '\\|') : found;
      if (tex) return renderFormula(scope, { tex, display: false, ...link });
      if (marked) return highlight(render(marked));
      return /^(~~|\\.)$/.test(found) ? found : escapeMarkdown(found);
    });
  return escapeLineStart(render(label.replaceAll('\\|', '|')));
}
