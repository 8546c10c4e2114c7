import { quote } from '../../core/diagnostic.ts';
import { splitLocale, type Routing } from '../../site/routes.ts';

/** The locales that have tag pages. The root locale is the empty string. */
export const tagLocales = ({ locales, defaultLocale, languages }: Routing): string[] =>
  defaultLocale === '' || Object.hasOwn(languages, '') ? ['', ...locales] : [...locales];

/** Whether a route is one that the tag pages take, in any locale. */
export const isBelow = (tagsRoute: string, route: string, routing: Routing): boolean =>
  `${splitLocale(route, routing)[1]}/`.startsWith(`${tagsRoute}/`);

export const clashMessage = (what: string, tagsRoute: string): string =>
  `${what} clashes with the tag pages, which take every URL below ${quote(`/${tagsRoute}/`)}.`;

export const CLASH_HINT = `Move it, or move the tag pages with the option tags: { route: '/topics/' }.`;
