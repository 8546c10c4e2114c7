import type { AstroIntegration } from 'astro';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AgentOptions } from './options.ts';
import { isInside } from '../../core/project-file.ts';
import { decodePath, withTrailingSlash } from '../../core/url.ts';
import type { Site } from '../../site/site.ts';
import { catalogueOf, publishedRoutes } from './files.ts';
import { markdownCopy } from './markdown-copy.ts';
import { copyPathOf } from './paths.ts';

/** Writes the Markdown copies and the catalogue, and serves them under `astro dev`. */
export function agentsIntegration(site: Site, options: AgentOptions): AstroIntegration {
  const pathOf = (route: string) => copyPathOf(route, site.settings.routing);

  async function serve(path: string): Promise<string | undefined> {
    if (options.catalogue && /^wayfinder\/.*\.json$/.test(path))
      return (await catalogueOf(site)).get(path);
    if (!options.markdown || !path.endsWith('.html.md')) return undefined;
    const wanted = publishedRoutes(site).find(({ route }) => pathOf(route) === path);
    return wanted && markdownCopy(wanted, site);
  }

  async function writeAll(dir: URL): Promise<void> {
    const routes = options.markdown ? publishedRoutes(site) : [];
    const models = options.catalogue ? [...(await catalogueOf(site))] : [];
    await inBatches(routes, async (each) =>
      writeNew(dir, pathOf(each.route), await markdownCopy(each, site)),
    );
    await inBatches(models, ([path, json]) => writeNew(dir, path, json));
  }

  let hasAdapter = false;
  let writing: Promise<void> | undefined;
  return {
    name: 'starlight-wayfinder/agents',
    hooks: {
      'astro:config:setup'({ updateConfig }) {
        const define = { __WAYFINDER_METADATA__: JSON.stringify(options.metadataAttribute) };
        updateConfig({ vite: { define } });
      },
      'astro:server:setup'({ server }) {
        const base = withTrailingSlash(site.settings.routing.base);
        server.middlewares.use((request, response, next) => {
          const url = decodePath((request.originalUrl ?? '').replace(/\?.*/, ''));
          if (!url.startsWith(base)) return next();
          serve(url.slice(base.length)).then((body) => {
            if (body === undefined) return next();
            const type = url.endsWith('.md') ? 'text/markdown' : 'application/json';
            response.setHeader('content-type', `${type}; charset=utf-8`).end(body);
          }, next);
        });
      },
      'astro:config:done'({ config }) {
        hasAdapter = config.adapter !== undefined;
      },
      async 'astro:build:generated'({ dir }) {
        writing = writeAll(dir);
        // An adapter copies the output next. Without one, this goes on while Pagefind indexes.
        if (hasAdapter) await writing;
        else writing.catch(() => 'It is thrown where it is awaited, below.');
      },
      // A site with no static page skips the hook above.
      'astro:build:done': ({ dir }) => writing ?? writeAll(dir),
    },
  };
}

/** The site's own file of that name wins. */
async function writeNew(dir: URL, path: string, text: string): Promise<void> {
  const file = join(fileURLToPath(dir), path);
  if (!isInside(fileURLToPath(dir), file)) return;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, text, { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EEXIST') throw error;
  });
}

/** Few enough at once to stay clear of any limit on open files. */
const BATCH = 32;

async function inBatches<Item>(items: Item[], write: (item: Item) => Promise<void>): Promise<void> {
  for (let start = 0; start < items.length; start += BATCH) {
    await Promise.all(items.slice(start, start + BATCH).map(write));
  }
}
