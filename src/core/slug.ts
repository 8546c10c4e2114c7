import { slug } from 'github-slugger';

/** A path as Astro puts it into a page's id, and so into its URL. */
export const slugPath = (path: string): string =>
  path
    .split('/')
    .map((segment) => slug(segment))
    .join('/');
