import type { AstroIntegration } from 'astro';
import { mkdir, writeFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AgentOptions } from '../features/agents/options.ts';
import { isInside } from '../core/project-file.ts';
import { withTrailingSlash } from '../core/url.ts';
import { decodePath, urlOf } from '../features/links/urls.ts';
import { catalogueOf, shownPages, twinOf, type Shown } from './agent-files.ts';
import type { Site } from './site.ts';

/** Writes the twins and the catalogue once all pages are rendered, and serves them under `astro dev`. */
export function agentsIntegration(site: Site, options: AgentOptions): AstroIntegration {
  async function serve(path: string, request: IncomingMessage): Promise<string | undefined> {
    const wantsTwin = options.markdown && path.endsWith('.html.md');
    if (!wantsTwin && !(options.catalogue && /^wayfinder\/.*\.json$/.test(path))) return undefined;
    const wanted = shownPages(site).filter(({ twinPath, page, locale }) =>
      wantsTwin ? twinPath === path : locale === page.locale,
    );
    for (const shown of wanted) await render(shown, request);
    return wantsTwin ? wanted[0] && twinOf(wanted[0], site) : (await catalogueOf(site)).get(path);
  }

  /** Has this server render an MDX page that nobody has opened, to learn of its components. */
  async function render({ page, route }: Shown, { socket }: IncomingMessage): Promise<void> {
    if (!page.file.endsWith('.mdx') || site.rendered.has(route)) return;
    const host = socket.localFamily === 'IPv6' ? `[${socket.localAddress}]` : socket.localAddress;
    const url = `http://${host}:${socket.localPort}${urlOf(route, site.docs.index.routing)}`;
    // If that fails, the page's fences are still known.
    await fetch(url)
      .then((response) => response.text())
      .catch(String);
  }

  async function writeAll(dir: URL): Promise<void> {
    const twins = options.markdown ? shownPages(site) : [];
    const models = options.catalogue ? [...(await catalogueOf(site))] : [];
    await inBatches(twins, (shown) => writeNew(dir, shown.twinPath, twinOf(shown, site)));
    await inBatches(models, ([path, json]) => writeNew(dir, path, json));
  }

  let hasAdapter = false;
  let writing: Promise<void> | undefined;
  return {
    name: 'starlight-wayfinder/agents',
    hooks: {
      'astro:server:setup'({ server }) {
        const base = withTrailingSlash(site.docs.settings.routing.base);
        site.reload.onChange((path) => isInside(site.srcDir, path) && site.rendered.clear());
        server.middlewares.use((request, response, next) => {
          const url = decodePath((request.originalUrl ?? '').replace(/\?.*/, ''));
          if (!url.startsWith(base)) return next();
          serve(url.slice(base.length), request).then((body) => {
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
