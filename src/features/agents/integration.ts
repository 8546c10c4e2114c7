import type { AstroIntegration } from 'astro';
import { fileURLToPath } from 'node:url';
import type { Site } from '../../site/site.ts';
import { readBuild, writeFiles } from './build.ts';
import { devMiddleware } from './dev.ts';
import type { AgentOptions } from './options.ts';
import type { SiteRoute } from './routes.ts';

/** Writes the files for programs once the pages are built, and serves them under `astro dev`. */
export function agentsIntegration(site: Site, options: AgentOptions): AstroIntegration {
  const context = { site, options, routes: [] as readonly SiteRoute[] };
  const hasFiles = options.markdown || options.catalogue || options.llmsTxt;
  let hasAdapter = false;
  let writing: Promise<void> | undefined;

  function startWriting(dir: URL) {
    const outDir = fileURLToPath(dir);
    const reading = hasFiles ? readBuild(context, outDir) : Promise.resolve(undefined);
    writing = reading.then((pages) => pages && writeFiles(context, pages, outDir));
    writing.catch(() => 'The error is thrown where this is awaited.');
    // An adapter copies the output next. Without one, we write while Pagefind indexes the site,
    // but the pages are read before another integration can minify them.
    return hasAdapter ? writing : reading;
  }

  return {
    name: 'starlight-wayfinder/agents',
    hooks: {
      'astro:config:setup'({ updateConfig }) {
        const define = { __WAYFINDER_METADATA__: JSON.stringify(options.metadataAttribute) };
        updateConfig({ vite: { define } });
      },
      'astro:routes:resolved'({ routes }) {
        context.routes = routes;
      },
      'astro:config:done'({ config }) {
        hasAdapter = config.adapter !== undefined;
      },
      'astro:server:setup'({ server }) {
        if (hasFiles) server.middlewares.use(devMiddleware(context));
      },
      'astro:build:generated': async ({ dir }) => void (await startWriting(dir)),
      async 'astro:build:done'({ dir }) {
        // A site with no prerendered page skips the hook above.
        if (!writing) await startWriting(dir);
        await writing;
      },
    },
  };
}
