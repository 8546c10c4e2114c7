import type { AstroConfig } from 'astro';
import type { Routing } from './routes.ts';

/** Starlight's options for locales. */
export interface LocaleConfig {
  locales?: Record<string, { lang?: string | undefined } | undefined> | undefined;
  defaultLocale?: string | undefined;
}

type Locales = Pick<Routing, 'locales' | 'defaultLocale' | 'languages'>;

/** A site names its locales either to Starlight or to Astro. */
export const localesOf = (i18n: AstroConfig['i18n'], starlight: LocaleConfig = {}): Locales =>
  starlight.locales || !i18n ? fromStarlight(starlight) : fromAstro(i18n);

function fromStarlight({ locales = {}, defaultLocale }: LocaleConfig): Locales {
  const folders = Object.keys(locales).filter((key) => key !== 'root');
  const only = !locales.root && folders.length === 1 ? folders[0] : undefined;
  const languages = Object.entries(locales).map(([key, locale]) => [
    key === 'root' ? '' : key,
    locale?.lang ?? key,
  ]);
  return {
    languages: Object.fromEntries(languages) as Record<string, string>,
    locales: folders,
    defaultLocale: folders.find((key) => key === defaultLocale) ?? only ?? '',
  };
}

function fromAstro(i18n: NonNullable<AstroConfig['i18n']>): Locales {
  const all = i18n.locales.map((locale) =>
    typeof locale === 'string' ? { path: locale, codes: [locale] } : locale,
  );
  const main =
    all.find(({ path, codes }) => [path, ...codes].includes(i18n.defaultLocale))?.path ?? '';
  const isPrefixed = typeof i18n.routing === 'object' && i18n.routing.prefixDefaultLocale;
  return {
    locales: all.map(({ path }) => path).filter((path) => isPrefixed || path !== main),
    defaultLocale: isPrefixed ? main : '',
    languages: Object.fromEntries(
      all.map(({ path, codes }) => [isPrefixed || path !== main ? path : '', codes[0] ?? path]),
    ),
  };
}
