import type { AstroIntegration } from 'astro';
import { join, resolve } from 'node:path';
import type { Report } from '../../core/diagnostic.ts';
import { convertVault } from './convert.ts';
import { OptionError, type ConvertOptions, type ConvertResult } from './options.ts';
import { summarize } from './summary.ts';
import { watchVault, type VaultWatcher } from './watch.ts';
import type { ObsidianOptions } from './plugin-options.ts';
import { redirectMiddleware, withoutPages, type Redirects } from './redirect-routes.ts';
import { withoutStack } from '../../site/problem-log.ts';
import type { Site } from '../../site/site.ts';

/** Converts the vault before Astro reads the docs folder, and in dev after every save. */
export function obsidianIntegration(site: Site, given: ObsidianOptions): AstroIntegration {
  let options: ConvertOptions;
  let redirects: Redirects = {};
  let watcher: VaultWatcher | undefined;

  function accept(result: ConvertResult): void {
    site.problems.add(result.diagnostics);
    redirects = withoutPages(result.redirects, site.settings.docsDir);
  }

  return {
    name: 'starlight-wayfinder/obsidian',
    hooks: {
      async 'astro:config:setup'({ command, config, logger, updateConfig }) {
        if (command === 'preview') return;
        options = toConvertOptions(site, given);
        const result = await convertVault(options).catch((error: Error) => {
          throw withoutStack(error instanceof OptionError ? inPluginTerms(error) : error);
        });
        accept(result);
        logger.info(summarize(result));
        if (site.settings.isDev) return;
        const isFree = ([from]: [string, string]) =>
          !(from in config.redirects || `${from}/` in config.redirects);
        updateConfig({ redirects: Object.fromEntries(Object.entries(redirects).filter(isFree)) });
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
  given: ObsidianOptions,
  report: Report,
): Promise<void> {
  const { diagnostics } = await convertVault(toConvertOptions(site, given));
  for (const diagnostic of diagnostics) report.diagnostics.push(diagnostic);
}

function toConvertOptions(site: Site, given: ObsidianOptions): ConvertOptions {
  const { vault, output, tgt, ...conversion } = given;
  const { routing, publicDir } = site.settings;
  const slash = routing.trailingSlash === 'never' ? '' : '/';
  return {
    ...conversion,
    starlight: true,
    src: resolve(site.settings.root, vault),
    tgt: tgt && resolve(site.settings.root, tgt),
    dst: join(site.settings.docsDir, output),
    base: routing.base,
    publicDir,
    urlEnding: routing.format === 'file' ? '.html' : slash,
  };
}

/** The converter's messages speak of its flags. */
function inPluginTerms({ message }: OptionError): Error {
  const named = message
    .replace(/^-src\b/, 'obsidian.vault')
    .replace(/(^| )-dst\b/, '$1obsidian.output')
    .replace(/^-starlight\b/, 'The plugin')
    .replace(/^-(?=\w)/, 'obsidian.');
  return new Error(`Invalid options for starlight-wayfinder: ${named}`);
}
