import type { AstroConfig, AstroIntegration } from 'astro';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import type { Report } from '../../core/diagnostic.ts';
import { projectPath } from '../../core/project-file.ts';
import { decodePath } from '../../core/url.ts';
import { convertWithCache, summarize } from './convert.ts';
import { OptionError, type ConvertResult, type RunOptions } from './options.ts';
import { watchVault, type VaultWatcher } from './watch.ts';
import { FLAG_NAMES, type ObsidianOptions } from './plugin-options.ts';
import { matchPages } from '../../site/privacy.ts';
import { withoutStack } from '../../site/problem-log.ts';
import { splitLocale } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';

type Redirects = ConvertResult['redirects'];

/** Converts the vault before Astro reads the docs folder, and in dev after every save. */
export function obsidianIntegration(site: Site, pluginOptions: ObsidianOptions): AstroIntegration {
  let options: RunOptions;
  let redirects: Redirects = {};
  let watcher: VaultWatcher | undefined;

  function accept(result: ConvertResult): void {
    site.problems.add(result.diagnostics);
    redirects = result.redirects;
  }

  return {
    name: 'starlight-wayfinder/obsidian',
    hooks: {
      async 'astro:config:setup'({ command, config, logger, updateConfig }) {
        if (command === 'preview') return;
        options = toRunOptions(site, pluginOptions, config);
        const result = await convertWithCache(options).catch((error: Error) => {
          throw withoutStack(error instanceof OptionError ? inPluginTerms(error) : error);
        });
        accept(result);
        logger.info(summarize(result));
        if (!site.settings.isDev) updateConfig({ redirects: toAstroRedirects(redirects) });
      },
      async 'astro:server:setup'({ server, logger }) {
        if (!site.settings.isDev) return;
        server.middlewares.use(redirectMiddleware(() => redirects, options.base ?? '/'));
        watcher = await watchVault(options, {
          onResult(result) {
            accept(result);
            if (result.changes.length > 0) logger.info(summarize(result));
          },
          onError: (error) => logger.error(error.message),
        });
        // A restart closes the server without the hook below.
        server.httpServer?.once('close', () => void watcher?.close());
      },
      'astro:server:done': () => watcher?.close(),
    },
  };
}

/** Writes the vault's pages as a build would, since a fresh clone does not have them. */
export async function convertForCheck(
  site: Site,
  pluginOptions: ObsidianOptions,
  report: Report,
): Promise<void> {
  const { diagnostics } = await convertWithCache(toRunOptions(site, pluginOptions));
  report.add(diagnostics);
}

function toRunOptions(
  site: Site,
  pluginOptions: ObsidianOptions,
  config?: AstroConfig,
): RunOptions {
  const { vault, output, tgt, ...conversion } = pluginOptions;
  const { routing, publicDir, features, integrations } = site.settings;
  const privateGlobs = (site.options.private ?? []).map(matchPages);
  const tagsRoute = (site.options.tags as { route?: string } | undefined)?.route;
  const slash = routing.trailingSlash === 'never' ? '' : '/';
  return {
    ...conversion,
    starlight: true,
    math: pluginOptions.math ?? (features.math ? 'source' : 'typeset'),
    src: resolve(site.settings.root, vault),
    tgt: tgt && resolve(site.settings.root, tgt),
    dst: join(site.settings.docsDir, output),
    base: routing.base,
    publicDir,
    urlEnding: routing.format === 'file' ? '.html' : slash,
    onPage: (page, note) =>
      site.sourcesOfGenerated.set(projectPath(site.settings.root, page), note),
    siteConfig: {
      redirects: Object.keys(config?.redirects ?? {}),
      hasMermaid: integrations.some((name) => /mermaid/i.test(name)),
      isTagPage: tagsRoute
        ? (slug) => `${splitLocale(slug, routing)[1]}/`.startsWith(`${tagsRoute}/`)
        : undefined,
      isPrivate(id) {
        const [locale, slug] = splitLocale(id, routing);
        const page = { collection: 'docs', id: id || 'index', slug, locale };
        return privateGlobs.some((matches) => matches(page));
      },
    },
  };
}

/** The converter's messages name its flags, which the plugin calls options. */
function inPluginTerms({ message }: OptionError): Error {
  const named = message
    .replace(/^-src\b/, 'obsidian.vault')
    .replace(/(^| )-dst\b/, '$1obsidian.output')
    .replace(/^-starlight\b/, 'The plugin')
    .replace(/^-(\w+)/, (_, flag: string) => {
      const [name = flag] = Object.entries(FLAG_NAMES).find(([, each]) => each === flag) ?? [];
      return `obsidian.${name}`;
    });
  return new Error(`Invalid options for starlight-wayfinder: ${named}`);
}

/** Astro encodes a destination itself, so it must be given decoded. */
const toAstroRedirects = (redirects: Redirects): Redirects =>
  Object.fromEntries(Object.entries(redirects).map(([from, to]) => [from, decodePath(to)]));

/** Astro's own redirects are fixed when it starts, and in dev an alias may change at any time. */
function redirectMiddleware(current: () => Redirects, base: string) {
  const prefix = base.replace(/\/$/, '');
  return (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    const path = decodePath(request.url?.split('?')[0] ?? '').replace(/(\/|\.html)$/, '');
    // Depending on the order of the middleware, `base` has or has not been taken off.
    const location =
      current()[path] ?? (path.startsWith(prefix) && current()[path.slice(prefix.length)]);
    if (typeof location === 'string') response.writeHead(302, { location }).end();
    else next();
  };
}
