import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import type { Page } from './page.ts';
import { routeOf, splitLocale, type Routing } from './routes.ts';

type PageName = Pick<Page, 'collection' | 'id' | 'slug' | 'locale'>;

/**
 * Tests pages against a glob of the `private` option. In doubt it matches: a glob covers the
 * translations of a page, and `staff/**` covers the folder's own page.
 */
export function matchPages(glob: string): (page: PageName) => boolean {
  const match = createRequire(import.meta.url)('picomatch') as typeof picomatch;
  const pattern = glob.normalize('NFC').replace(/^\.?\/|\/$/g, '') || 'index';
  const isMatch = match(pattern, { dot: true, nocase: true });
  return ({ collection, id, slug, locale }) =>
    [id, `${collection}/${id}`, routeOf(slug, locale), slug || 'index', `${slug}/index`].some(
      (name) => name !== '' && isMatch(name),
    );
}

/** A page that is in no collection has its route as its id. */
export function nameOfRoute(route: string, routing: Routing): PageName {
  const [locale, slug] = splitLocale(route, routing);
  return { collection: undefined, id: route, slug, locale };
}

/** Whether front matter's `wayfinder` value makes a page private. A mistyped value does too. */
export function isMarkedPrivate(own: unknown): boolean {
  const value = (own as { private?: unknown } | null | undefined)?.private;
  return value !== undefined && value !== false;
}
