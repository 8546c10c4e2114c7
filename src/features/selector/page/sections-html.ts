import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../../core/escape.ts';
import type { SelectorLabels } from '../labels.ts';
import type { Selector } from '../model.ts';
import { resolveValues } from '../select.ts';
import { applyEdits, startTag, type Edit } from '../render/html-edits.ts';
import { describeSection, isShown, SECTION_ATTRIBUTE, type Section } from './sections.ts';

interface OpenElement {
  name: string;
  /** Where its content starts. */
  contentStart: number;
  section: Section | undefined;
  /** For a section: whether its first child, which stands in for the condition, has been replaced. */
  hasCondition?: boolean;
  holdsSection?: boolean;
  /** Whether it shows anything outside the sections that it holds. */
  holdsMore?: boolean;
}

const SHOWN_WITHOUT_TEXT = /^(img|input|hr|svg|video|iframe)$/;

const conditionHtml = (tag: string, words: string): string =>
  `<${tag} class="wf-when-condition" data-pagefind-ignore>${escapeHtml(words)}</${tag}>`;

/** Gives each section in a page's HTML its condition, and hides those that the default answers do not show. */
export function withSections(
  html: string,
  selector: Selector,
  sections: Section[],
  labels: SelectorLabels,
): string {
  if (sections.length === 0) return html;
  const defaults = resolveValues(selector, new Map());
  const edits: Edit[] = [];
  const open: OpenElement[] = [];

  /** Tells the open elements what they hold, up to the nearest section. */
  function note(what: 'holdsSection' | 'holdsMore'): void {
    for (const element of open.slice(open.findLastIndex(({ section }) => section) + 1))
      element[what] = true;
  }

  function sectionTag(name: string, section: Section): string {
    // The browser's Find reaches content that is hidden "until-found".
    const hidden = section.example ? 'until-found' : '';
    return startTag(name, {
      class: 'wf-when',
      'data-when': JSON.stringify(section),
      hidden: isShown(section, selector, defaults) ? undefined : hidden,
    });
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      const section = sections[Number(attributes[SECTION_ATTRIBUTE])];
      const contentStart = parser.endIndex + 1;
      if (section) {
        note('holdsSection');
        edits.push([parser.startIndex, contentStart, sectionTag(name, section)]);
      } else if (SHOWN_WITHOUT_TEXT.test(name)) note('holdsMore');
      open.push({ name, contentStart, section });
    },
    ontext(text) {
      if (text.trim() && !/^(script|style)$/.test(open.at(-1)?.name ?? '')) note('holdsMore');
    },
    onclosetag() {
      const [element, parent] = [open.pop(), open.at(-1)];
      const { startIndex, endIndex } = parser;
      if (parent?.section && !parent.hasCondition) {
        const words = describeSection(parent.section, selector, labels);
        const condition =
          parent.name === 'span' ? conditionHtml('span', `(${words} `) : conditionHtml('p', words);
        edits.push([parent.contentStart, endIndex + 1, condition]);
        parent.hasCondition = true;
      }
      if (element?.section && element.name === 'span')
        edits.push([startIndex, startIndex, conditionHtml('span', ')')]);
      // The styles hide such an item whenever all of its sections are hidden.
      if (element?.name === 'li' && element.holdsSection && !element.holdsMore)
        edits.push([element.contentStart - 1, element.contentStart, ' data-when-item>']);
    },
  });
  parser.end(html);
  return applyEdits(html, edits);
}
