import { slug as slugOf } from 'github-slugger';
import { withTrailingSlash } from '../../core/url.ts';

/** All of a site's config that decides a page's URL. */
export interface Routing {
  base: string;
  trailingSlash: 'always' | 'never' | 'ignore';
  format: 'directory' | 'file' | 'preserve';
  /** The locales that have a folder. */
  locales: readonly string[];
  /** Empty for the root locale. */
  defaultLocale: string;
  /** The language tag of each locale. */
  languages: Record<string, string>;
  /** The site's own address, if it is known. */
  origin?: string | undefined;
}

/** The id that Astro gives a file of the docs folder, named without its ending. */
export const defaultId = (path: string): string =>
  path
    .split('/')
    .map((segment) => slugOf(segment))
    .join('/');

/** Splits a path or an id into its locale, empty if it names none, and the rest. */
export function splitLocale(path: string, { locales }: Routing): [locale: string, rest: string] {
  if (locales.length === 0) return ['', path];
  const [first = '', ...rest] = path.split('/');
  const locale = locales.find((each) => each.toLowerCase() === first.toLowerCase());
  return locale === undefined ? ['', path] : [locale, rest.join('/')];
}

export const withoutIndex = (path: string): string => path.replace(/(^|\/)_?index$/, '');

/** A page's route in a locale: its URL's path, less the base and the slashes at its ends. */
export const routeOf = (slug: string, locale: string): string =>
  [locale, slug].filter(Boolean).join('/');

/** The route of a page with this id in Astro's collection. */
export const routeOfId = (id: string): string =>
  id
    .replace(/^\/|\/$/g, '')
    .replace(/(^|\/)index$/, '')
    .normalize('NFC');

export function urlOf(route: string, { base, format, trailingSlash }: Routing): string {
  const root = base.replace(/\/$/, '');
  const path = encodePath(route);
  if (format === 'file') return `${root}/${path || 'index'}.html`;
  const url = path ? `${root}/${path}` : root;
  return trailingSlash === 'never' ? url || '/' : `${url}/`;
}

/** Where a page's Markdown twin is, from the site's base. */
export const twinPathOf = (route: string, { format }: Pick<Routing, 'format'>): string =>
  route && format === 'file' ? `${route}.html.md` : `${route}${route && '/'}index.html.md`;

/** The route that a URL's path leads to, however it is spelled. */
export function routeAt(pathname: string, { base }: Routing): string | undefined {
  const root = withTrailingSlash(base);
  const path = decodePath(pathname);
  if (!`${path}/`.startsWith(root)) return undefined;
  return withoutIndex(path.slice(root.length).replace(/(\.html)?\/*$/, '')).normalize('NFC');
}

export const encodePath = (path: string): string =>
  encodeURI(path.toWellFormed()).replace(/[?#]/g, encodeURIComponent);

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A stray percent sign stands for itself.
    return path;
  }
}
