import { slug } from 'github-slugger';

const PLAIN_PATH = /^[\w /-]*$/;

/** A path as Astro puts it into a page's id, and so into its URL. */
export const slugPath = (path: string): string =>
  PLAIN_PATH.test(path)
    ? path.toLowerCase().replaceAll(' ', '-')
    : path
        .split('/')
        .map((segment) => slug(segment))
        .join('/');
