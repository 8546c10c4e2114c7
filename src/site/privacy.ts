import picomatch from 'picomatch';
import { CONTENT_ENDING } from '../core/content-ending.ts';
import { pathEndings } from '../core/note-name.ts';
import { defaultId, withoutEnding } from './collections.ts';
import type { Page } from './page.ts';
import { routeOf, splitLocale, type Routing } from './routes.ts';

type PageName = Pick<Page, 'collection' | 'id' | 'slug' | 'locale' | 'namesByFile'>;

/**
 * Tests pages against a glob of the `private` option. In doubt it matches: a glob covers the
 * translations of a page, `staff/**` covers the folder's own page, and a `slug` cannot move a file
 * out of a private folder.
 */
export function matchPages(glob: string): (page: PageName) => boolean {
  const pattern = glob.normalize('NFC').replace(/^\.?\/|\/$/g, '') || 'index';
  const isMatch = picomatch(pattern, { dot: true, nocase: true });
  const matches = ({ collection, id, slug, locale }: PageName) =>
    [id, `${collection}/${id}`, routeOf(slug, locale), slug || 'index', `${slug}/index`].some(
      (name) => name !== '' && isMatch(name),
    );
  return (page) => matches(page) || (page.namesByFile ?? []).some(matches);
}

interface EntryPlace extends Pick<Page, 'id' | 'file'> {
  /** The file's path in the collection's usual folder, if it is there. */
  inFolder: string | undefined;
  hasSlug: boolean;
}

/**
 * The ids that an entry's file stands for: its path in the collection's folder, as written and as
 * Astro spells it. A loader may read any folder, so there each ending of a moved entry's path counts.
 */
export function idsByFile({ id, file, inFolder, hasSlug }: EntryPlace): string[] {
  if (!CONTENT_ENDING.test(file)) return [];
  const paths = inFolder === undefined ? pathEndings(file) : [inFolder];
  const unmoved = !hasSlug && paths.find((path) => defaultId(path) === id);
  return (unmoved ? [unmoved] : paths).flatMap((path) => [withoutEnding(path), defaultId(path)]);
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
