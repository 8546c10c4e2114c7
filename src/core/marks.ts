import type { Model } from './model.ts';
import { shortHash } from './hash.ts';
import { restorePlainLinks } from './plain-links.ts';
import { decodePath } from './url.ts';

// Astro caches compiled Markdown, so whatever depends on another file cannot be settled there.
// Compiled Markdown carries marks instead. They are resolved against the current state of the site,
// and taken out before any HTML leaves Astro's cache.

/** Holds a mark on an ordinary element, such as a link. */
export const MARK_ATTRIBUTE = 'data-wf';

/** An element that only carries a mark. Unless it is patched, its content takes its place. */
export const MARK_ELEMENT = 'wf-patch';

/** Marks a part of a container. Its one field is the part's name. */
export const PART_MARK = 'part';

export interface Mark {
  /** The attribute's value. */
  text: string;
  /** The name under which its resolver is registered. */
  type: string;
  fields: string[];
}

/** What a marked element has to become. A mark with no patch is right as it was compiled. */
export type Patch = HtmlPatch | ElementPatch | ViewPatch;

/** Replaces the whole element. */
export interface HtmlPatch {
  html: string;
}

/** Changes a link, and keeps the attributes that other plugins gave it. */
export interface ElementPatch {
  tag: string;
  href?: string | undefined;
  addClass?: string | undefined;
  removeClass?: string | undefined;
  /** Replaces the element's content. */
  text?: string | undefined;
}

/** Replaces the whole element with a component. */
export interface ViewPatch {
  /** A folder of `components/`, whose `View.astro` is rendered. */
  view: string;
  model: Model;
  props: object;
  /** The text that the model was made from. */
  source: string;
  /** HTML by name, beside the parts that are marked inside the element. */
  parts?: Record<string, string> | undefined;
  /** The element holds the page's own content, which static HTML keeps. */
  isContainer?: boolean | undefined;
}

/** Patches by the `patchKey` of a mark, or else of the whole HTML of a link that has none. */
export type Patches = Record<string, Patch>;

const encode = (field: string | number) =>
  typeof field === 'number' || /^[\w./-]*$/.test(field)
    ? field
    : encodeURIComponent(field.toWellFormed()).replaceAll("'", '%27').replaceAll('~', '%7E');

/** A mark needs no escaping in HTML or JavaScript, so it can be found again in either. */
export const createMark = (type: string, fields: (string | number)[]): string =>
  `wf~${type}~${fields.map(encode).join(':')}`;

const MARKS = /wf~([a-z-]+)~([\w%.:/!*()-]*)/g;

export const hasMarks = (compiled: string): boolean => compiled.includes('wf~');

/** The marks in compiled HTML, or in the module that Markdown was compiled to. */
export function findMarks(compiled: string): Mark[] {
  return Array.from(compiled.matchAll(MARKS), ([text, type = '', fields = '']) => ({
    text,
    type,
    fields: fields.includes('%') ? fields.split(':').map(decodePath) : fields.split(':'),
  }));
}

const LONGEST_KEY = 100;

/** The mark of a fence holds all of its text, which is too much to repeat. */
export const patchKey = (mark: string): string =>
  mark.length > LONGEST_KEY ? `${mark.slice(0, LONGEST_KEY)}${shortHash(mark)}` : mark;

const ALL_MARKUP = new RegExp(
  `<${MARK_ELEMENT} [^>]*>|</${MARK_ELEMENT}>| ${MARK_ATTRIBUTE}="wf~[^"]*"`,
  'g',
);

/** Removes our own markup, which has a fixed form, and so needs no HTML parser. */
export const removeMarks = (html: string): string =>
  restorePlainLinks(html).replace(ALL_MARKUP, '');
