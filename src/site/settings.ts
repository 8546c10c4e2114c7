import type { AstroConfig } from 'astro';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Features } from 'satteri';
import { localesOf, type LocaleConfig } from './locales.ts';
import type { Page } from './page.ts';
import type { Routing } from './routes.ts';
import { findVersions } from './versions.ts';

/** What the site's config says about where pages are, how they are written and which URLs they get. */
export interface SiteSettings {
  /** This and the other folders are absolute paths. */
  root: string;
  srcDir: string;
  docsDir: string;
  publicDir: string;
  /** Our own folder in Astro's `cacheDir`. */
  cacheDir: string;
  hasStarlight: boolean;
  /** How the site presents itself in Starlight's config. */
  navigation?: Navigation | undefined;
  /** The files of the site's Starlight component overrides. */
  overrides: string[];
  /** The names of the site's integrations. */
  integrations: string[];
  /** The versions that starlight-versions has archived. */
  versions?: string[];
  routing: Routing;
  /** The syntax that the site's processor reads. */
  features: Features;
  /** Whether a page's facts include its opening paragraphs. A feature that shows them sets this. */
  readsOpenings?: boolean;
  /** Changes the text of an MDX file before we parse it. A feature that changes it for Astro sets this. */
  prepareMdx?: (text: string, features: Features) => string;
  /** False if Starlight is told to render its pages on demand. */
  prerendersDocs: boolean;
  /** Whether pages get a Content Security Policy from Astro. */
  hasCsp?: boolean;
  isDev: boolean;
  includesDrafts: boolean;
  /** Whether any route of the site renders pages for each request. */
  hasOnDemandPages: boolean;
  /** Whether a page is rendered for each request. This is known once Astro has resolved its routes. */
  isOnDemand(page: Pick<Page, 'isDocs'>, route: string): boolean;
}

export type AstroSettings = Pick<
  AstroConfig,
  'root' | 'srcDir' | 'publicDir' | 'cacheDir' | 'base' | 'trailingSlash' | 'site' | 'i18n'
> & {
  build: Pick<AstroConfig['build'], 'format'>;
  markdown: { processor?: { options?: unknown } | undefined; smartypants?: unknown; gfm?: unknown };
  integrations: { name: string }[];
  security?: { csp?: unknown } | undefined;
};

export interface Navigation {
  /** One title, or one for each language tag. */
  title?: string | Record<string, string> | undefined;
  description?: string | undefined;
  sidebar?: unknown[] | undefined;
  routeMiddleware?: string | string[] | undefined;
}

export interface StarlightSettings extends LocaleConfig, Navigation {
  prerender?: boolean | undefined;
  components?: Record<string, string | undefined> | undefined;
  plugins?: ({ name: string } | undefined)[] | undefined;
}

export function readSettings(
  astro: AstroSettings,
  starlight: StarlightSettings | undefined,
): SiteSettings {
  const [root, srcDir] = [fileURLToPath(astro.root), fileURLToPath(astro.srcDir)];
  const integrations = astro.integrations.map(({ name }) => name);
  const hasStarlight = starlight !== undefined || integrations.includes('@astrojs/starlight');
  const plugins = starlight?.plugins?.flatMap((plugin) => plugin?.name ?? []) ?? [];
  return {
    root,
    srcDir,
    docsDir: join(srcDir, 'content', 'docs'),
    publicDir: fileURLToPath(astro.publicDir),
    cacheDir: join(fileURLToPath(astro.cacheDir), 'wayfinder'),
    hasStarlight,
    navigation: starlight,
    overrides: Object.values(starlight?.components ?? {}).map((file) => resolve(root, file ?? '')),
    integrations,
    versions: findVersions(srcDir, [...plugins, ...integrations]),
    features: { ...syntaxOf(astro), ...(hasStarlight && { directive: true }) },
    routing: {
      base: astro.base.replace(/^\/?/, '/'),
      trailingSlash: astro.trailingSlash,
      format: astro.build.format,
      origin: astro.site && new URL(astro.site).origin,
      ...localesOf(astro.i18n, starlight),
    },
    prerendersDocs: starlight?.prerender !== false,
    hasCsp: Boolean(astro.security?.csp),
    isDev: false,
    includesDrafts: false,
    hasOnDemandPages: false,
    isOnDemand: () => false,
  };
}

function syntaxOf({ markdown }: AstroSettings): Features {
  const { features, remarkPlugins = [] } = (markdown.processor?.options ?? {}) as {
    features?: Features;
    remarkPlugins?: unknown[];
  };
  const names = remarkPlugins
    .flat()
    .map((plugin) => (typeof plugin === 'function' ? plugin.name : String(plugin)));
  return {
    gfm: markdown.gfm !== false,
    smartPunctuation: markdown.smartypants !== false,
    math: names.some((name) => /^remark-?math$/i.test(name)),
    directive: names.some((name) => /^remark-?directive$/i.test(name)),
    ...features,
  };
}
