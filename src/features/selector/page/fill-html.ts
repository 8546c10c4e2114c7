import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../../core/escape.ts';
import { plainText } from '../../../core/inline.ts';
import { decodePath } from '../../../core/url.ts';
import type { SelectorLabels } from '../labels.ts';
import type { Selector } from '../model.ts';
import {
  fillAttribute,
  fillIn,
  insertionsFor,
  isAddress,
  PLACEHOLDER,
  placeholderNames,
  typedPlaceholders,
  type Templates,
} from '../placeholders.ts';
import { resolveValues } from '../select.ts';
import {
  describeSection,
  isShown,
  MARKDOWN_BLOCK_COMMENT,
  valuesThatShow,
  type Section,
} from './sections.ts';

/** Elements that cannot hold a slot, or whose text is not for reading. */
const UNFILLED_ELEMENT = /^(script|style|template|textarea|select|svg|math)$/;

/** Other attributes are left alone, as they may hold code or name something that is stored. */
const FILLED_ATTRIBUTE = /^(data-code|title|alt|aria-label|href|src)$/;

const ENCODED_PLACEHOLDER = /%7B%7B(.*?)%7D%7D/gi;

/** An element that is open at the parser's position. */
interface OpenElement {
  name: string;
  /** Where further attributes can go in its start tag. */
  attributesEnd: number;
  isFilled: boolean;
  isCode: boolean;
  /** The kind of the nearest of our components. */
  kind: string | undefined;
  /** What the placeholders become inside it, until the browser knows the reader's answers. */
  insertions: Map<string, string>;
  section?: Section | undefined;
  /** For a list item: whether it holds a section, and whether it holds anything else. */
  hasSection?: boolean;
  hasOwnContent?: boolean;
}

type Edit = [start: number, end: number, html: string];

/**
 * Gives a page's finished HTML the default answers: placeholders become slots that the browser can
 * fill, and sections get their conditions. Everything else is copied as it is.
 */
export function fillHtml(
  html: string,
  selector: Selector,
  sections: Section[],
  labels: SelectorLabels,
): string {
  const defaults = resolveValues(selector, new Map());
  const names = placeholderNames(selector.questions);
  const typed = typedPlaceholders(selector.questions);
  const edits: Edit[] = [];
  const page: OpenElement = {
    name: '',
    attributesEnd: 0,
    isFilled: true,
    isCode: false,
    kind: undefined,
    insertions: insertionsFor(selector, defaults),
  };
  const open: OpenElement[] = [];
  const current = () => open.at(-1) ?? page;
  /** Text that reads as one. In a code block, a highlighter has spread it over many elements. */
  let run: [start: number, end: number][] = [];
  let isMarkdownBlockNext = false;
  /** A section's first child stands in for its label. */
  let label: { start: number; depth: number; html: string } | undefined;

  function slotHtml(name: string): string {
    const { insertions } = current();
    const question = names.get(name)?.input && names.get(name);
    const attributes = attributesHtml({
      'data-page-slot': '',
      'data-slot': name,
      'data-typed': question?.id,
      title: question && plainText(question.text),
      'data-missing': insertions.has(name) ? undefined : '',
    });
    return `<span${attributes}>${escapeHtml(fillIn(`{{${name}}}`, insertions))}</span>`;
  }

  function fillRun(): void {
    const text = run.map((range) => html.slice(...range)).join('');
    const offsets = text.includes('{{') ? run.flatMap(offsetsIn) : [];
    for (const { 0: written, 1: name = '', index } of text.matchAll(PLACEHOLDER)) {
      if (!names.has(name)) continue;
      // The slot takes the place of the name's first letter, and so has the colour of the name.
      const slotAt = written.indexOf(name);
      for (const [n, offset] of offsets.slice(index, index + written.length).entries())
        edits.push([offset, offset + 1, n === slotAt ? slotHtml(name) : '']);
    }
    run = [];
  }

  /** Returns the attributes, filled in, or nothing if they hold no placeholder. */
  function fillAttributes(attributes: Record<string, string>, { insertions }: OpenElement) {
    const filled: Record<string, string | undefined> = {};
    const templates: Templates = {};
    for (const [attribute, value] of Object.entries(attributes)) {
      if (!FILLED_ATTRIBUTE.test(attribute)) continue;
      const template = isAddress(attribute) ? decodePlaceholders(value, names) : value;
      const used = Array.from(template.matchAll(PLACEHOLDER), ([, name = '']) => name);
      if (!used.some((name) => names.has(name))) continue;
      // A typed value may be a secret, so it must never be sent anywhere.
      const isLeak = isAddress(attribute) && used.some((name) => typed.has(name));
      filled[attribute] = isLeak ? undefined : fillAttribute(attribute, template, insertions);
      if (!isLeak) templates[attribute] = template;
    }
    const slots = { 'data-page-slot': '', 'data-slots': JSON.stringify(templates) };
    return Object.keys(filled).length > 0 ? { ...attributes, ...filled, ...slots } : undefined;
  }

  function openSection(section: Section, element: OpenElement) {
    noteInListItems('hasSection');
    element.section = section;
    // Without JavaScript every section is shown, and a command in it must suit its readers.
    element.insertions = insertionsFor(selector, valuesThatShow(section, selector, defaults));
    const words = describeSection(section, selector, labels);
    const isBlock = element.name === 'div';
    const labelHtml = isBlock ? conditionHtml('p', words) : conditionHtml('span', `(${words} `);
    label = { start: parser.endIndex + 1, depth: open.length + 1, html: labelHtml };
    // The browser's Find reaches a section that is hidden "until-found".
    const hidden = section.example ? 'until-found' : '';
    return {
      class: 'wf-when',
      'data-part': 'conditional',
      'data-when': JSON.stringify(section),
      hidden: isShown(section, selector, defaults) ? undefined : hidden,
    };
  }

  /** Tells the list items around the parser's position what they hold, up to the nearest section. */
  function noteInListItems(what: 'hasSection' | 'hasOwnContent'): void {
    for (const element of open.toReversed()) {
      if (element.section) return;
      element[what] = true;
    }
  }

  const parser = new Parser({
    oncomment(text) {
      if (text !== MARKDOWN_BLOCK_COMMENT) return;
      isMarkdownBlockNext = true;
      edits.push([parser.startIndex, parser.endIndex + 1, '']);
    },
    onopentag(name, attributes, isImplied) {
      const parent = current();
      if (!parent.isCode) fillRun();
      const [start, end] = [parser.startIndex, parser.endIndex + 1];
      const ownKind = attributes['data-wayfinder'];
      const element: OpenElement = {
        name,
        attributesEnd: end - 1,
        isFilled: ownKind ? isMarkdownBlockNext : isFilled(name, attributes, parent),
        isCode: parent.isCode || name === 'pre',
        kind: ownKind ?? parent.kind,
        insertions: parent.insertions,
      };
      if (/^(img|input|hr|svg|video|iframe)$/.test(name)) noteInListItems('hasOwnContent');
      const section = sections[Number(attributes['data-wf-section'])];
      const changed = section
        ? openSection(section, element)
        : ownKind && element.isFilled
          ? { ...attributes, 'data-page-block': '' }
          : element.isFilled && !label && fillAttributes(attributes, element);
      if (changed && !isImplied) edits.push([start, end, `<${name}${attributesHtml(changed)}>`]);
      if (ownKind) isMarkdownBlockNext = false;
      open.push(element);
    },
    ontext(text) {
      const { isFilled, name } = current();
      if (label) return;
      if (text.trim() && !/^(script|style)$/.test(name)) noteInListItems('hasOwnContent');
      if (isFilled) run.push([parser.startIndex, parser.endIndex + 1]);
    },
    onclosetag() {
      if (!open.at(-2)?.isCode) fillRun();
      const { name, attributesEnd, section, hasSection, hasOwnContent } = open.pop() ?? page;
      if (label?.depth === open.length) {
        edits.push([label.start, parser.endIndex + 1, label.html]);
        label = undefined;
      }
      if (section && name === 'span')
        edits.push([parser.startIndex, parser.startIndex, conditionHtml('span', ')')]);
      if (name === 'li' && hasSection && !hasOwnContent)
        edits.push([attributesEnd, attributesEnd, ' data-when-item']);
    },
  });
  parser.end(html);
  fillRun();
  return applyEdits(html, edits);
}

function isFilled(name: string, attributes: Record<string, string>, parent: OpenElement): boolean {
  // Another framework draws its island anew, and only the children that the page passed stay.
  if (name === 'astro-island' || name === 'astro-slot') return name === 'astro-slot';
  const isHeading = /^h[1-6]$/.test(name) || attributes.class === 'sl-anchor-link';
  const isSource = name === 'pre' && attributes.class === `${parent.kind}-source`;
  if (UNFILLED_ELEMENT.test(name) || isSource || 'data-no-fill' in attributes) return false;
  return parent.isFilled && (!isHeading || parent.kind === 'decision-tree');
}

const offsetsIn = ([start, end]: [number, number]): number[] =>
  Array.from({ length: end - start }, (_, n) => start + n);

const decodePlaceholders = (url: string, names: Map<string, unknown>): string =>
  url.replace(ENCODED_PLACEHOLDER, (written, name: string) =>
    names.has(decodePath(name)) ? `{{${decodePath(name)}}}` : written,
  );

const conditionHtml = (tag: string, words: string): string =>
  `<${tag} class="wf-when-condition" data-pagefind-ignore>${escapeHtml(words)}</${tag}>`;

const attributesHtml = (attributes: Record<string, string | undefined>): string =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');

function applyEdits(html: string, edits: Edit[]): string {
  let [output, copied] = ['', 0];
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    output += html.slice(copied, start) + replacement;
    copied = end;
  }
  return output + html.slice(copied);
}
