import { CONTENT_ENDING } from './content-ending.ts';
import type { Position } from './diagnostic.ts';
import type { Patches } from './marks.ts';

/**
 * What a rendering page asks about the site. Pages render in a bundle of their own, perhaps in
 * another thread or on another machine, so a query and its result are plain JSON.
 */
export interface Query {
  /** The name under which its handler is registered. */
  type: string;
}

/** Equal queries must list their fields in the same order. */
export const keyOf = (query: Query): string => JSON.stringify(query);

/** The name by which a collection entry is known: its Markdown file, or else its collection and id. */
export const fileOfEntry = (entry: { file: string | undefined; collection: string; id: string }) =>
  entry.file && CONTENT_ENDING.test(entry.file) ? entry.file : `${entry.collection}/${entry.id}`;

/** Asks for a `ContentResult` about a collection entry, or about the module that Vite made of a file. */
export const contentQuery = (file: string, isModule?: true) => ({
  type: 'content',
  file,
  isModule,
});

export interface ContentResult {
  /** The patches for readers of the file's own locale. */
  patches: Patches;
  /** What differs in each further locale that the file is shown in. `null` means no patch. */
  locales?: Record<string, Record<string, Patches[string] | null>>;
  /** The names of the stylesheets that it needs. */
  styles: string[];
}

/** Asks for the static HTML of each entry for which taking the marks out is not enough. */
export const STATIC_HTML_QUERY = { type: 'static-html' };

/** Asks for a `RouteResult`. */
export const routeQuery = (route: string) => ({ type: 'route', route });

/** A component that a feature adds to a page. */
export interface Section {
  /** A folder of `components/`, whose `View.astro` is rendered. */
  view: string;
  props?: object;
  /** It stands before the page's content rather than after it. */
  isBefore?: boolean;
}

export interface HeadTag {
  tag: 'link' | 'meta' | 'script';
  attrs: Record<string, string>;
}

export interface PageAdditions {
  head?: HeadTag[];
  sections?: Section[];
  /** The ids of headings to leave out of the table of contents. */
  unlisted?: string[];
  /** The names of the stylesheets that the sections need. */
  styles?: string[];
}

export interface RouteResult extends PageAdditions {
  file: string;
}

/** Asks for the URL of each page's file, in its own locale and in any other that differs. */
export const PAGE_URLS_QUERY = { type: 'page-urls' };

export type PageUrls = Record<string, { own: string; locales?: Record<string, string> }>;

/** Asks about a text of typed data in the form that a build runs ahead, which names no page. */
export const textQuery = (
  type: string,
  text: string,
  at: Position | undefined,
  locale: string,
) => ({
  type,
  text,
  file: at?.file,
  locale,
});
