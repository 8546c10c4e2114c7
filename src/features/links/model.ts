export interface Heading {
  slug: string;
  text: string;
}

/** A file that a link can name. */
export interface Named {
  /** From the project's root. */
  file: string;
  /** From the docs folder, less its locale's folder and its ending. */
  path: string;
}

export interface Page extends Named {
  /** Its URL's path, less the site's base and its locale. The home page's is empty. */
  slug: string;
  /** The root locale's is empty. */
  locale: string;
  title: string;
  aliases: string[];
  draft: boolean;
}

/** What a link into a page can point at. */
export interface Anchors {
  headings: readonly Heading[];
  /** Other ids: those of blocks, with their `^`, and those written in HTML. */
  ids: readonly string[];
}

/** What a wikilink becomes. Without `href`, it is broken. */
export interface Resolved {
  href?: string;
  className?: string;
  /** For a link that has no label of its own. */
  label: string;
}
