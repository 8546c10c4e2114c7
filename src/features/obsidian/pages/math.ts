import { quote } from '../../../core/diagnostic.ts';
import { VAULT_LIMITS } from '../limits.ts';
import { withoutComments } from '../syntax/escape.ts';
import { marginOf, type Formula } from '../syntax/tokens.ts';
import { inertText } from './html.ts';
import { toMathml } from './mathml.ts';
import type { Scope } from './page.ts';

type Written = Pick<Formula, 'start' | 'display' | 'block'> & { tex: string };

export function renderMath(scope: Scope, token: Formula, extent: { end: number }): string {
  const { text } = scope.outline.scanned;
  const { start, end, display, block } = token;
  const signs = display ? 2 : 1;
  const quotes = marginOf(block.container).split('>').length - 1;
  let tex = text.slice(start + signs, end - signs);
  if (tex.includes('\n'))
    tex = tex.replace(new RegExp(`\\n(?:[ \\t]*>){0,${quotes}}[ \\t]*`, 'g'), '\n');
  if (scope.site.vault.settings.cmmt) tex = withoutComments(tex);
  // What follows a display formula starts a line, where spaces could make it a code block.
  if (display && !block.rigid) while (/[ \t]/.test(text[extent.end] ?? '')) extent.end++;
  return renderFormula(scope, { ...token, tex });
}

export function renderFormula(scope: Scope, formula: Written): string {
  const { site, page, outline } = scope;
  const { tex, display, start } = formula;
  if (tex.trim() === '') return inertText(display ? '$$$$' : '');
  // The site's own plugin would not see math in an HTML block.
  if (site.options.math === 'source' && !scope.inHtml) return toSource(scope, formula);
  try {
    if (tex.length > VAULT_LIMITS.formula) {
      throw new Error(`It is over the limit of ${VAULT_LIMITS.formula} characters`);
    }
    const mathml = toMathml(tex, display, (page.macros ??= { ...site.macros }));
    return `<span class="wf-math${display ? ' wf-math-display' : ''}">${mathml}</span>`;
  } catch (error) {
    const cause = (error as Error).message.replace(/(?: at position \d+| at end of input):.*/s, '');
    const message = `The formula ${quote(tex.trim())} cannot be typeset, so its source is shown. ${cause.trim().replace(/\.$/, '')}.`;
    const hint = 'Correct the formula, or write "\\$" for a dollar sign.';
    page.report.warn(outline.scanned.locate(start), 'invalid-math', message, hint);
    const signs = display ? '$$' : '$';
    return `<code class="wf-math-error">${inertText(signs + tex + signs)}</code>`;
  }
}

/** Math plugins take `$$` for display math only on a line of its own. */
function toSource(
  { inSpan, inLabel, outline }: Scope,
  { tex, display, block, start }: Written,
): string {
  if (!display || block.rigid || inSpan || inLabel) {
    const line = tex
      .replace(/(?<!\\)%.*\n/g, ' ')
      .replaceAll('\n', ' ')
      .trim();
    const escaped = block.isTable ? line.replaceAll('\\|', '\\Vert{}') : line;
    return display ? `$$${escaped}$$` : `$${escaped}$`;
  }
  const lines = ['$$', ...tex.split('\n').filter((line) => line.trim()), '$$', ''];
  const startsLine = /(?:^|\n)[ \t>]*$/.test(
    outline.scanned.text.slice(Math.max(block.start, start - 400), start),
  );
  return (startsLine ? lines : ['', ...lines]).join(`\n${marginOf(block.container)}`);
}
