import { decodePath, encodePath, withTrailingSlash } from '../core/url.ts';
import type { Page } from './page.ts';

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

/** Splits a route into its locale, which is empty if it has none, and the rest. As in Starlight, letter case matters. */
export function splitLocale(route: string, { locales }: Routing): [locale: string, rest: string] {
  const [first = '', ...rest] = route.split('/');
  return locales.includes(first) ? [first, rest.join('/')] : ['', route];
}

export const withoutIndex = (path: string): string => path.replace(/(^|\/)_?index$/, '');

/** A page's route in a locale: its URL's path, without the base and the slashes at its ends. */
export const routeOf = (slug: string, locale: string): string =>
  locale && slug ? `${locale}/${slug}` : locale || slug;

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

/** The route that a URL's path leads to, however it is spelled. */
export function routeAt(pathname: string, { base }: Routing): string | undefined {
  const root = withTrailingSlash(base);
  const path = decodePath(pathname);
  if (!`${path}/`.startsWith(root)) return undefined;
  return withoutIndex(path.slice(root.length).replace(/(\.html)?\/*$/, '')).normalize('NFC');
}

/** The same page's route for readers of a locale. Only docs pages have fallbacks in other locales. */
export const routeIn = (page: Pick<Page, 'slug' | 'locale' | 'isDocs'>, locale: string): string =>
  routeOf(page.slug, page.isDocs ? locale : page.locale);
