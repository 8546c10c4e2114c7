import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../../core/escape.ts';
import { plainText } from '../../../core/inline.ts';
import { decodePath } from '../../../core/url.ts';
import type { Question, Selector } from '../model.ts';
import { fillIn, insertionsFor, isAddress, namesIn } from '../placeholders.ts';
import { PLACEHOLDER, placeholderNames, typedPlaceholders } from '../placeholders.ts';
import type { Insertions, Templates } from '../placeholders.ts';
import { resolveValues } from '../select.ts';
import { applyEdits, slotAttributes, startTag, type Edit } from '../render/html-edits.ts';
import {
  ESCAPES_HINT,
  MARKDOWN_BLOCK_HINT,
  SECTION_ATTRIBUTE,
  valuesThatShow,
  type Section,
} from './sections.ts';

/** Elements that cannot hold a slot, or whose text is not for reading. */
const UNFILLED_ELEMENT = /^(script|style|template|textarea|option|svg|math)$/;

/** Other attributes are left alone, as they may hold code or name something that is stored. */
const FILLED_ATTRIBUTE = /^(data-code|title|alt|aria-label|href|src)$/;

const ENCODED_PLACEHOLDER = /%7B%7B(.*?)%7D%7D/gi;

type Attributes = Record<string, string>;

/** What holds inside an element. */
interface Scope {
  isFilled: boolean;
  isCodeBlock: boolean;
  /** The kind of the nearest of our components. */
  kind: string | undefined;
  /** What the placeholders become until the browser knows the reader's answers. */
  insertions: Insertions;
}

interface Names {
  questions: Map<string, Question>;
  typed: Set<string>;
}

/** Turns the placeholders in a page's HTML into slots, which hold the default answers. */
export function withSlots(html: string, selector: Selector, sections: Section[]): string {
  const { questions } = selector;
  const names = { questions: placeholderNames(questions), typed: typedPlaceholders(questions) };
  const defaults = resolveValues(selector, new Map());
  const insertions = insertionsFor(selector, defaults);
  const edits: Edit[] = [];
  const outer: Scope[] = [];
  let scope: Scope = { isFilled: true, isCodeBlock: false, kind: undefined, insertions };
  /** Text that reads as one. In a code block, a highlighter has spread it over many elements. */
  let run: [start: number, end: number][] = [];
  let isMarkdownBlockNext = false;
  /** Which of the next placeholders their author has escaped. */
  let escapes: string[] = [];

  function fillRun(): void {
    const text = run.map((range) => html.slice(...range)).join('');
    const offsets = text.includes('{{') ? run.flatMap(offsetsIn) : [];
    for (const { 0: written, 1: name = '', index } of text.matchAll(PLACEHOLDER)) {
      if (escapes.shift() === '1' || !names.questions.has(name)) continue;
      // The slot takes the place of the name's first letter, and so has the colour of the name.
      const slot = slotHtml(name, names, scope.insertions);
      for (const [n, offset] of offsets.slice(index, index + written.length).entries())
        edits.push([offset, offset + 1, n === written.indexOf(name) ? slot : '']);
    }
    run = [];
  }

  const replace = (changed: string) =>
    edits.push([parser.startIndex, parser.endIndex + 1, changed]);
  const parser = new Parser({
    oncomment(text) {
      if (text !== MARKDOWN_BLOCK_HINT && !text.startsWith(ESCAPES_HINT)) return;
      fillRun();
      if (text === MARKDOWN_BLOCK_HINT) isMarkdownBlockNext = true;
      else if (scope.isFilled) escapes = [...text.slice(ESCAPES_HINT.length)];
      replace('');
    },
    onopentag(name, attributes) {
      if (!scope.isCodeBlock) fillRun();
      const kind = attributes['data-wayfinder'];
      const section = sections[Number(attributes[SECTION_ATTRIBUTE])];
      outer.push(scope);
      scope = {
        isFilled: kind ? isMarkdownBlockNext : isFilled(name, attributes, scope),
        isCodeBlock: scope.isCodeBlock || name === 'pre',
        kind: kind ?? scope.kind,
        // Without JavaScript every section is shown, and a command in it must suit its readers.
        insertions: section
          ? insertionsFor(selector, valuesThatShow(section, selector, defaults))
          : scope.insertions,
      };
      if (kind) isMarkdownBlockNext = false;
      const changes = scope.isFilled && filledAttributes(attributes, names, scope.insertions);
      if (changes) replace(startTag(name, { ...attributes, ...changes }));
    },
    ontext() {
      if (scope.isFilled) run.push([parser.startIndex, parser.endIndex + 1]);
    },
    onclosetag() {
      if (!outer.at(-1)?.isCodeBlock) fillRun();
      scope = outer.pop() ?? scope;
    },
  });
  parser.end(html);
  fillRun();
  return applyEdits(html, edits);
}

const offsetsIn = ([start, end]: [number, number]): number[] =>
  Array.from({ length: end - start }, (_, n) => start + n);

function isFilled(name: string, attributes: Attributes, outer: Scope): boolean {
  // Another framework draws its island anew, and only the children that the page passed to it stay.
  if (name === 'astro-island' || name === 'astro-slot') return name === 'astro-slot';
  const isHeading = /^h[1-6]$/.test(name) || attributes.class === 'sl-anchor-link';
  const isSource = name === 'pre' && attributes.class === `${outer.kind}-source`;
  if (UNFILLED_ELEMENT.test(name) || isSource || 'data-no-fill' in attributes) return false;
  return outer.isFilled && (!isHeading || outer.kind === 'decision-tree');
}

function slotHtml(name: string, { questions }: Names, insertions: Insertions): string {
  const question = questions.get(name);
  const tag = startTag('span', {
    'data-page-slot': '',
    'data-slot': name,
    'data-missing': insertions.has(name) ? undefined : '',
    ...(question?.input && { 'data-typed': question.id, title: plainText(question.text) }),
  });
  return `${tag}${escapeHtml(fillIn(`{{${name}}}`, insertions))}</span>`;
}

/** The attributes that change on an element, or nothing if none of them holds a placeholder. */
function filledAttributes(
  attributes: Attributes,
  { questions, typed }: Names,
  insertions: Insertions,
) {
  const templates: Templates = {};
  const decode = (written: string, name: string) =>
    questions.has(decodePath(name)) ? `{{${decodePath(name)}}}` : written;
  for (const [attribute, value] of Object.entries(attributes)) {
    if (!FILLED_ATTRIBUTE.test(attribute)) continue;
    const template = isAddress(attribute) ? value.replace(ENCODED_PLACEHOLDER, decode) : value;
    if (namesIn(template).some((name) => questions.has(name))) templates[attribute] = template;
  }
  if (Object.keys(templates).length === 0) return undefined;
  return { ...slotAttributes(templates, typed, insertions), 'data-page-slot': '' };
}
