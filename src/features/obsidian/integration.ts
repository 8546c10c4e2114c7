import type { AstroConfig, AstroIntegration } from 'astro';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { convertVault } from './convert.ts';
import { OptionError, type ConvertOptions, type ConvertResult } from './options.ts';
import { summarize } from './summary.ts';
import { watchVault, type VaultWatcher } from './watch.ts';
import type { ObsidianOptions } from './plugin-options.ts';
import { redirectMiddleware, withoutPages, type Redirects } from './redirect-routes.ts';
import { withoutStack } from '../../starlight/problem-log.ts';
import type { Site } from '../../starlight/site.ts';

/** Converts the vault before Astro reads the docs folder, and in dev after every save. */
export function obsidianIntegration(site: Site, given: ObsidianOptions): AstroIntegration {
  let options: ConvertOptions;
  let redirects: Redirects = {};
  let watcher: VaultWatcher | undefined;

  function accept(result: ConvertResult): void {
    site.problems.add(result.diagnostics);
    redirects = withoutPages(result.redirects, site.docsDir);
  }

  return {
    name: 'starlight-wayfinder/obsidian',
    hooks: {
      async 'astro:config:setup'({ command, config, logger, updateConfig }) {
        if (command === 'preview') return;
        options = toConvertOptions(site, given, config);
        const result = await convertVault(options).catch((error: Error) => {
          throw withoutStack(error instanceof OptionError ? inPluginTerms(error) : error);
        });
        accept(result);
        logger.info(summarize(result));
        if (site.isDev) return;
        const isFree = ([from]: [string, string]) =>
          !(from in config.redirects || `${from}/` in config.redirects);
        updateConfig({ redirects: Object.fromEntries(Object.entries(redirects).filter(isFree)) });
      },
      async 'astro:server:setup'({ server, logger }) {
        if (!site.isDev) return;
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

function toConvertOptions(site: Site, given: ObsidianOptions, config: AstroConfig): ConvertOptions {
  const { vault, output, tgt, ...conversion } = given;
  const slash = config.trailingSlash === 'never' ? '' : '/';
  return {
    ...conversion,
    starlight: true,
    src: resolve(site.root, vault),
    tgt: tgt && resolve(site.root, tgt),
    dst: join(site.docsDir, output),
    base: config.base,
    publicDir: fileURLToPath(config.publicDir),
    urlEnding: config.build.format === 'file' ? '.html' : slash,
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
