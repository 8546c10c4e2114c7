import type { AstroConfig, AstroIntegration } from 'astro';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { typeOfAsset } from '../site/assets.ts';
import { findFiles } from '../site/find-files.ts';
import type { Site } from '../site/site.ts';

/** Publishes the files that fences have asked for, and serves them under `astro dev`. */
export function assetsIntegration(site: Site): AstroIntegration {
  const { assets } = site;
  let isPublished = false;

  function publish({ dir }: { dir: URL }): void {
    if (isPublished || assets.files.size === 0) return;
    isPublished = true;
    const outDir = fileURLToPath(dir);
    const names = [...assets.files.keys()];
    assets.writeTo(outDir, site.settings.hasOnDemandPages ? names : usedIn(outDir, names));
  }

  return {
    name: 'starlight-wayfinder/assets',
    hooks: {
      'astro:config:done'({ config }) {
        assets.folder = config.build.assets;
        assets.prefixFor = (ending) =>
          (!site.settings.isDev && cdnOf(config, ending)) || config.base;
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use((request, response, next) => {
          const name = posix.basename(request.url?.split('?')[0] ?? '');
          const content = assets.files.get(name);
          if (content === undefined) next();
          else response.writeHead(200, { 'content-type': typeOfAsset(name) }).end(content);
        });
      },
      // This comes before an adapter gathers the output. A site with no prerendered page skips it.
      'astro:build:generated': publish,
      'astro:build:done': publish,
    },
  };
}

function cdnOf({ build: { assetsPrefix } }: AstroConfig, ending: string): string | undefined {
  return typeof assetsPrefix === 'object'
    ? (assetsPrefix[ending] ?? assetsPrefix.fallback)
    : assetsPrefix;
}

/** A fence may stand in a component that never shows it, and then its files must not be published. */
function usedIn(outDir: string, names: string[]): string[] {
  const used = new Set<string>();
  for (const path of findFiles(outDir, /\.(html|js|json|xml)$/))
    for (const [hash] of readFileSync(path, 'latin1').matchAll(/\.[\da-f]{12}\.[a-z]+/g))
      used.add(hash);
  return names.filter((name) => used.has(name.slice(name.indexOf('.'))));
}
