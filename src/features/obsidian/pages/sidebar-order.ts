import { withoutMd } from '../paths.ts';
import type { Page } from './page.ts';

// Far above any order that an author gives, so that the pages which they have placed come first.
const FIRST_ORDER = 1_000_000;

/**
 * Starlight sorts a generated sidebar by URL, which looks shuffled once notes have permalinks. All
 * pages are then numbered by name, since a folder is sorted by the lowest number in it.
 */
export function orderByName(pages: Page[]): Map<Page, number> {
  if (!pages.some(({ place }) => place.hasOwnSlug)) return new Map();
  const { compare } = new Intl.Collator('en', { numeric: true });
  const named = pages.map((page) => ({
    page,
    names: withoutMd(page.place.path)
      .replace(/(^|\/)index$/i, '')
      .split('/'),
  }));
  named.sort(({ names: a }, { names: b }) => {
    const level = a.findIndex((name, index) => name !== b[index]);
    return level === -1 ? a.length - b.length : compare(a[level] ?? '', b[level] ?? '');
  });
  return new Map(named.map(({ page }, index) => [page, FIRST_ORDER + index]));
}
