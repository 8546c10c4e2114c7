import type { AstroIntegration } from 'astro';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside } from '../../core/project-file.ts';
import { decodePath, withTrailingSlash } from '../../core/url.ts';
import type { Page } from '../../site/page.ts';
import { routeOfId } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { wordingOf } from '../../site/summary.ts';
import { PREVIEWS_FOLDER, previewsPath } from './model.ts';
import { previewsOf } from './previews.ts';

const json = JSON.stringify;
const SCRIPT = fileURLToPath(new URL('../../components/Preview/previews.js', import.meta.url));
const STYLES = 'starlight-wayfinder/internal/components/Preview/styles.css';

/** Adds the script to every page, and writes the previews or serves them under `astro dev`. */
export function previewsIntegration(site: Site): AstroIntegration {
  let isWritten = false;

  const previewsFor = async (page: Page | undefined) =>
    previewsOf(site, page, page && (await wordingOf(site, page.file)));

  async function write({ dir }: { dir: URL }): Promise<void> {
    if (isWritten) return;
    isWritten = true;
    const outDir = fileURLToPath(dir);
    for (const { page, route } of site.pages.routes()) {
      const previews = await previewsFor(page);
      const file = join(outDir, previewsPath(route));
      if (!previews || !isInside(outDir, file)) continue;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, json(previews));
    }
  }

  return {
    name: 'starlight-wayfinder/previews',
    hooks: {
      'astro:config:setup'({ injectScript }) {
        const { hasStarlight, routing } = site.settings;
        const content = hasStarlight ? '.sl-markdown-content' : 'body';
        const call = `showPreviews(${json(withTrailingSlash(routing.base))}, ${json(content)});`;
        injectScript('page', `import { showPreviews } from ${json(SCRIPT)}; ${call}`);
        injectScript('page-ssr', `import ${json(STYLES)};`);
      },
      'astro:server:setup'({ server }) {
        const folder = withTrailingSlash(site.settings.routing.base) + PREVIEWS_FOLDER;
        server.middlewares.use((request, response, next) => {
          const path = decodePath((request.originalUrl ?? '').replace(/\?.*/, ''));
          if (!path.startsWith(folder) || !path.endsWith('.json')) return next();
          const route = routeOfId(path.slice(folder.length, -'.json'.length));
          previewsFor(site.pages.pageAt(route)).then((previews) => {
            response.writeHead(previews ? 200 : 404, { 'content-type': 'application/json' });
            response.end(json(previews ?? null));
          }, next);
        });
      },
      // This comes before an adapter gathers the output. A site with no prerendered page skips it.
      'astro:build:generated': write,
      'astro:build:done': write,
    },
  };
}
