import { slug } from 'github-slugger';

// The one rule for matching a note's name, shared by wikilinks and the vault converter.

/** Equal for names that differ only in letter case, Unicode form or the spaces around them. */
export function nameKey(name: string): string {
  return name.trim().normalize('NFC').toLowerCase();
}

/**
 * Equal also for names that differ in spaces, hyphens or other punctuation. Try `nameKey` first:
 * this one cannot tell `C` from `C++`. Slashes stay, so it serves for paths too.
 */
export function looseNameKey(name: string): string {
  return nameKey(name.normalize('NFKC'))
    .split('/')
    .map((segment) => segment.replace(/[\s\p{P}\p{Sm}\p{Sk}\ufe0f]+/gu, '') || segment)
    .join('/');
}

/** The same for a heading. In a link, Obsidian writes all of a heading's punctuation as spaces. */
export const looseHeadingKey = (heading: string): string =>
  looseNameKey(heading.replace(/[/$]/g, ' '));

/** Every ending of a path, shortest first: `c`, `b/c`, `a/b/c`. */
export function pathEndings(path: string): string[] {
  const endings = [path];
  for (let at = path.indexOf('/'); at !== -1; at = path.indexOf('/', at + 1))
    endings.push(path.slice(at + 1));
  return endings.reverse();
}

/** A path as Astro puts it into a page's id, and so into its URL. */
export const slugPath = (path: string): string =>
  path
    .split('/')
    .map((segment) => slug(segment))
    .join('/');
