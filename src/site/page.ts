export interface Heading {
  slug: string;
  text: string;
}

/** A file that a link can name. */
export interface Named {
  /** The path from the project's root. */
  file: string;
  /** The path that links use: from the docs folder, without a locale's folder or a file ending. */
  path: string;
}

export interface Page extends Named {
  /** The content collection that it belongs to, if any. */
  collection: string | undefined;
  /** Its id in that collection, or else its route. */
  id: string;
  /** The path of its URL, without the site's base and its locale. The home page's is empty. */
  slug: string;
  /** The root locale is the empty string. */
  locale: string;
  title: string;
  description: string | undefined;
  /** The items of `tags` in its front matter, as they are written. */
  tags: unknown[];
  aliases: string[];
  draft: boolean;
  /** Nothing of a private page may reach another page or a static file. */
  isPrivate: boolean;
  /** The names that the place of its file gives it. A `slug` changes its id, but not these names. */
  namesByFile?: Pick<Page, 'collection' | 'id' | 'slug' | 'locale'>[];
  /** Whether its front matter asks for it to be listed, or not to be, as `noindex` does. */
  listed: boolean | undefined;
  /** Whether Starlight renders it, and so also shows it in locales that have no translation of it. */
  isDocs: boolean;
}

/** A page at one of its URLs. */
export interface PageRoute {
  page: Page;
  /** This is not the page's own locale where Starlight falls back to it. */
  locale: string;
  route: string;
}

/** An entry of a content collection. */
export interface Entry {
  collection: string;
  id: string;
  /** The path from the project's root, if it has a file. */
  file: string | undefined;
  data: Record<string, unknown>;
  /** What Astro compiled it to. MDX and Markdoc entries are compiled later, by Vite. */
  html?: string | undefined;
  headings?: Heading[] | undefined;
}
