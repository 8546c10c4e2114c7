import { posix } from 'node:path';
import { isFileLink } from '../core/content-ending.ts';
import { quote, type Report } from '../core/diagnostic.ts';
import type { ParseContext } from '../core/parse-inline.ts';
import { decodePath } from '../core/url.ts';
import type { PageIndex } from './page-index.ts';
import type { Page } from './page.ts';
import type { Pages } from './pages.ts';
import { routeAt, routeIn, routeOf, urlOf } from './routes.ts';

// Where ordinary links lead: those that name a page's file, and those that give its URL.

function readFileLink(href: string, from: string) {
  if (!isFileLink(href)) return undefined;
  const [, path = '', rest = ''] = /^([^?#]*)([^]*)$/.exec(href) ?? [];
  return { file: posix.join(posix.dirname(from), decodePath(path)), rest };
}

/** The URL at which readers of a locale find a page. */
export function urlIn(page: Page, locale: string | undefined, index: PageIndex): string {
  const shownIn = locale !== undefined && index.inLocale(page, locale) ? locale : page.locale;
  return urlOf(routeIn(page, shownIn), index.routing);
}

/** Turns a link such as `./setup.md` into that page's URL, and leaves others as they are. */
export function createLinkResolver(
  pages: Pages,
  report: Report,
  locale?: string,
): NonNullable<ParseContext['resolveLink']> {
  return (href, at) => {
    const link = readFileLink(href, at.file);
    if (!link) return href;
    const { index } = pages;
    const page = index.byFile(link.file);
    if (page) return urlIn(page, locale, index) + link.rest;
    const guess = index.suggest(posix.parse(link.file).name);
    const hint = guess ? `Did you mean the page ${quote(guess)}?` : 'Give its path from this file.';
    report.warn(at, 'missing-page', `There is no page ${quote(link.file)}.`, hint);
    return href;
  };
}

/** The route that an ordinary link leads to, if it stays on the site. `file` is where it is written. */
export function routeOfLink(
  href: string,
  from: Page,
  index: PageIndex,
  file = from.file,
): string | undefined {
  const { routing } = index;
  const page = index.byFile(readFileLink(href, file)?.file ?? '');
  if (page) return routeOf(page.slug, page.locale);
  if (/^\/(?!\/)[^.?#]*$/.test(href)) return routeAt(href, routing);
  const here = new URL(
    urlOf(routeOf(from.slug, from.locale), routing),
    routing.origin ?? 'https://site.invalid',
  );
  const url = URL.parse(href, here);
  return url?.origin === here.origin ? routeAt(url.pathname, routing) : undefined;
}
