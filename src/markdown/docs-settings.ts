import type { StarlightUserConfig } from '@astrojs/starlight/types';
import type { AstroConfig } from 'astro';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Features } from 'satteri';
import type { DocsSettings } from './docs.ts';

export type AstroSettings = Pick<
  AstroConfig,
  'root' | 'srcDir' | 'publicDir' | 'base' | 'trailingSlash' | 'site' | 'i18n'
> & {
  build: Pick<AstroConfig['build'], 'format'>;
  markdown: { processor?: { options?: unknown } | undefined; smartypants?: unknown };
};

export type StarlightSettings = Pick<StarlightUserConfig, 'locales' | 'defaultLocale'>;

/** What the two configs say of where pages are, how they are written and which URLs they get. */
export function docsSettings(
  astro: AstroSettings,
  starlight: StarlightSettings,
  includesDrafts: boolean,
): DocsSettings {
  const srcDir = fileURLToPath(astro.srcDir);
  const processor = (astro.markdown.processor?.options ?? {}) as {
    features?: Features;
    remarkPlugins?: unknown[];
  };
  const hasRemarkMath = processor.remarkPlugins
    ?.flat()
    .some((plugin) =>
      /^remark-?math$/i.test(typeof plugin === 'function' ? plugin.name : String(plugin)),
    );
  return {
    root: fileURLToPath(astro.root),
    srcDir,
    docsDir: join(srcDir, 'content', 'docs'),
    publicDir: fileURLToPath(astro.publicDir),
    includesDrafts,
    features: {
      smartPunctuation: astro.markdown.smartypants !== false,
      math: hasRemarkMath ?? false,
      ...processor.features,
      wikilinks: true,
    },
    routing: {
      base: astro.base.replace(/^\/?/, '/'),
      trailingSlash: astro.trailingSlash,
      format: astro.build.format,
      origin: astro.site && new URL(astro.site).origin,
      ...localesOf(astro, starlight),
    },
  };
}

/** A site names its locales to Starlight or to Astro, never to both. */
function localesOf({ i18n }: AstroSettings, { locales, defaultLocale }: StarlightSettings) {
  if (!i18n) {
    const folders = Object.keys(locales ?? {}).filter((key) => key !== 'root');
    const only = !locales?.root && folders.length === 1 ? folders[0] : undefined;
    const languages = Object.entries(locales ?? {}).map(([key, locale]) => [
      key === 'root' ? '' : key,
      locale?.lang ?? key,
    ]);
    return {
      languages: Object.fromEntries(languages) as Record<string, string>,
      locales: folders,
      defaultLocale: folders.find((key) => key === defaultLocale) ?? only ?? '',
    };
  }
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
