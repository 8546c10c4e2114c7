export interface TagLink {
  name: string;
  /** It is absent for a tag that no public page has. */
  href?: string | undefined;
}

export interface TagBranch extends TagLink {
  /** The number of pages with this tag or one nested in it. */
  count: number;
  nested: TagBranch[];
}

/** The page of one tag, or the list of all tags, which has no `name`. */
export interface TagPage {
  name?: string;
  /** The list of all tags. */
  indexHref: string;
  parents: TagLink[];
  nested: TagBranch[];
  pages: { title: string; href: string; summary: string }[];
}

/** Asks for the slugs of the tags that get a generated page in a locale. */
export const tagSlugsQuery = (locale: string) => ({ type: 'tag-slugs', locale });

/** Asks for a `TagPage`. The empty slug is that of the list of all tags. */
export const tagPageQuery = (slug: string, locale: string) => ({
  type: 'tag-page',
  slug,
  locale,
});

/** Asks for the `TagLink`s of the page at a route. */
export const pageTagsQuery = (route: string) => ({ type: 'page-tags', route });
