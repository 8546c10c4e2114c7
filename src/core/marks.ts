import type { Model } from './model.ts';
import { decodePath } from './url.ts';

// Astro caches compiled Markdown, so whatever depends on another file cannot be settled there.
// Compiled Markdown carries marks instead. They are resolved against the current state of the site,
// and taken out before any HTML leaves Astro's cache.
//
// A mark counts only as an attribute of a tag, so prose and code can show one. Where an author's
// raw HTML uses our attribute or our element, the name is escaped until the marks are taken out.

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
  /** The view renders last, in place of all of its file's HTML, which it gets as the prop `content`. */
  wrapsContent?: boolean | undefined;
}

/** Patches by the `patchKey` of their mark. */
export type Patches = Record<string, Patch>;

const encode = (field: string | number) =>
  typeof field === 'number' || /^[\w./-]*$/.test(field)
    ? field
    : encodeURIComponent(field.toWellFormed()).replaceAll("'", '%27').replaceAll('~', '%7E');

/** A mark needs no escaping in HTML or JavaScript. */
export const createMark = (type: string, fields: (string | number)[]): string =>
  `wf~${type}~${fields.map(encode).join(':')}`;

export function readMark(text: string): Mark {
  const [, type = '', fields = ''] = text.split('~');
  return { text, type, fields: fields.split(':').map(decodePath) };
}

/** A start or end tag. Outside a tag, `<` is escaped, but an attribute's value may hold any text. */
const TAG = /<\/?[a-z](?:=\s*(?:"[^"]*"|'[^']*')|[^>=]+|=)*>?/gi;
const MARK_IN_TAG = new RegExp(`\\s${MARK_ATTRIBUTE}="(wf~[^"]*)"`);
const MARK_ELEMENT_TAG = new RegExp(`^</?${MARK_ELEMENT}[\\s>]`);

const ESCAPE = '-authored';
/** Quoted values are matched too, so that a name inside one is passed over. */
const NAMES_IN_TAG = new RegExp(
  `="[^"]*"|(^</?${MARK_ELEMENT}|\\s${MARK_ATTRIBUTE})((?:${ESCAPE})*)(?![\\w-])`,
  'gi',
);
const OWN_NAME = new RegExp(`^(${MARK_ELEMENT}|${MARK_ATTRIBUTE})(${ESCAPE})*$`, 'i');
const ANY_NAME = new RegExp(`${MARK_ELEMENT}|${MARK_ATTRIBUTE}`, 'i');

/** A quick test that spares most texts a closer look. */
export const mayHaveMarks = (text: string): boolean => ANY_NAME.test(text);

/** The marks in compiled HTML. */
export function findMarks(html: string): Mark[] {
  const tags = (mayHaveMarks(html) && html.match(TAG)) || [];
  return tags.flatMap((tag) => MARK_IN_TAG.exec(tag)?.[1] ?? []).map(readMark);
}

/** Whether compiled HTML has anything for `removeMarks` to do. */
export function hasMarks(html: string): boolean {
  for (const [tag] of mayHaveMarks(html) ? html.matchAll(TAG) : [])
    if (withoutMark(tag) !== tag) return true;
  return false;
}

/** Takes the marks out of compiled HTML, and gives the author's raw HTML its names back. */
export const removeMarks = (html: string): string =>
  mayHaveMarks(html) ? html.replace(TAG, withoutMark) : html;

function withoutMark(tag: string): string {
  if (!mayHaveMarks(tag)) return tag;
  if (MARK_ELEMENT_TAG.test(tag)) return '';
  return tag
    .replace(MARK_IN_TAG, '')
    .replace(NAMES_IN_TAG, (whole, name?: string, escapes = '') =>
      name ? name + escapes.slice(ESCAPE.length) : whole,
    );
}

/** Keeps the tags in an author's raw HTML from being read as marks. */
export const escapeMarks = (html: string): string =>
  html.replace(TAG, (tag) =>
    tag.replace(NAMES_IN_TAG, (whole, name?: string) => (name ? whole + ESCAPE : whole)),
  );

/** Does the same for the name of an element or an attribute in MDX. */
export const escapeName = (name: string): string => (OWN_NAME.test(name) ? name + ESCAPE : name);

/** A short FNV-1a hash. Marks are also read where pages render, which may not be in Node. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x01000193);
  return (hash >>> 0).toString(36);
}

const LONGEST_KEY = 100;

/** The mark of a fence holds all of its text, which is too much to repeat. */
export const patchKey = (mark: string): string =>
  mark.length > LONGEST_KEY ? `${mark.slice(0, LONGEST_KEY)}${shortHash(mark)}` : mark;
