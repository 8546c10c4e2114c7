import type { APIContext } from 'astro';
import { settings } from 'virtual:wayfinder/site';
import { routeQuery, type RouteResult } from '../../core/query.ts';
import { routeAt, splitLocale } from '../../site/routes.ts';
import { findResult } from './run-query.ts';

/** The fields of `Astro` that tell which page is rendering. */
export type PageContext = Pick<APIContext, 'url' | 'locals' | 'currentLocale'>;

/** The route of the page that is rendering, and its reader's locale and language. */
export function currentPage({ url, currentLocale }: PageContext) {
  const { routing } = settings;
  const route = routeAt(url.pathname, routing) ?? '';
  const [locale] = splitLocale(route, routing);
  const hasOwnLanguage = locale !== '' || currentLocale === undefined;
  const language = (hasOwnLanguage ? routing.languages[locale] : undefined) ?? currentLocale;
  return { route, locale, language };
}

/** The file of the page that is rendering, if it is a Markdown page. */
export async function currentFile(context: PageContext): Promise<string | undefined> {
  return (await findResult<RouteResult>(routeQuery(currentPage(context).route)))?.file;
}
