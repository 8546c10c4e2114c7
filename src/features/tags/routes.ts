import { quote } from '../../core/diagnostic.ts';
import type { Page } from '../../site/page.ts';
import { splitLocale, type Routing } from '../../site/routes.ts';
import type { SiteSettings } from '../../site/settings.ts';

/** The locales that have tag pages. The root locale is the empty string. */
export const tagLocales = ({ locales, defaultLocale, languages }: Routing): string[] =>
  defaultLocale === '' || Object.hasOwn(languages, '') ? ['', ...locales] : [...locales];

/** Whether a route is one that the tag pages take, in any locale. */
export const isBelow = (tagsRoute: string, route: string, routing: Routing): boolean =>
  `${splitLocale(route, routing)[1]}/`.startsWith(`${tagsRoute}/`);

/**
 * Whether an author's page can stand at a tag's URL, with the tag's list below it. Only Starlight lets
 * us add the list, and a route that is rendered on demand cannot leave a URL to another route.
 */
export const replacesTagPage = (page: Page, { prerendersDocs }: SiteSettings): boolean =>
  page.isDocs && prerendersDocs;

export const clashMessage = (what: string, tagsRoute: string): string =>
  `${what} clashes with the tag pages, which take every URL below ${quote(`/${tagsRoute}/`)}.`;

export const CLASH_HINT = `Move it, or move the tag pages with the option tags: { route: '/topics/' }.`;
