import { Report } from '../../../core/diagnostic.ts';
import { languageKey } from '../../../core/language.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import type { Piece } from '../../../site/running-text.ts';
import type { Site } from '../../../site/site.ts';
import type { Wording } from '../../../site/summary.ts';
import { insertionsFor, PLACEHOLDER, placeholderNames } from '../placeholders.ts';
import { resolveValues } from '../select.ts';
import { selectorTranslations } from '../translations.ts';
import { checkFile } from './check.ts';
import { describeSection, isShown } from './sections.ts';
import { rangeOf, unescapeBraces } from './syntax.ts';

/** How previews, backlinks and the Markdown copy show a page that follows a selector. */
export async function readWording(file: MarkdownFile, site: Site): Promise<Wording | undefined> {
  const name = file.source.file;
  const page = await checkFile(file, site.projectFor(name), new Report());
  if (!page) return undefined;
  const { selector, outline, sections } = page;
  const values = resolveValues(selector, new Map());
  const insertions = insertionsFor(selector, values);
  const names = placeholderNames(selector.questions);
  const language = site.settings.routing.languages[site.pages.describe(name).locale];
  const labels = selectorTranslations[languageKey(language ?? '') ?? ''] ?? selectorTranslations.en;

  // A question without a default has no value to show.
  const fill = (text: string) =>
    text.replace(
      PLACEHOLDER,
      (written, id: string) => insertions.get(id) ?? (names.has(id) ? '…' : written),
    );

  /** The section that two pieces of markup stand around, such as `:when[` and `]{os="linux"}`. */
  const sectionBetween = (opening: Piece | undefined, closing: Piece) =>
    typeof closing === 'string' &&
    /^\s*\]\{/.test(closing) &&
    sections[
      outline.sections.findIndex(
        (each) => opening === `:${each.name}[` && closing.endsWith(`{${each.attributes}}`),
      )
    ];

  function shownPieces(written: Piece[], kept?: Piece): Piece[] {
    const shown: Piece[] = [];
    for (const piece of written) {
      const start = shown.findLastIndex((each) => each === ':when[' || each === ':unless[');
      const section = sectionBetween(shown[start], piece);
      if (!section) shown.push(piece);
      else {
        const words = shown.splice(start).slice(1);
        const own = { conditions: section.conditions.slice(-1) };
        if (isShown(own, selector, values) || (kept && words.includes(kept))) shown.push(...words);
      }
    }
    return shown;
  }

  return {
    shownPieces,
    fill,
    conditionOf(node) {
      if (!node.type.endsWith('Directive')) return undefined;
      const section =
        sections[outline.sections.findIndex(({ range }) => range[0] === rangeOf(node)[0])];
      return section && describeSection(section, selector, labels);
    },
    asWritten: unescapeBraces,
  };
}
