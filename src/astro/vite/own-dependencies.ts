import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const SOLID = /^(@astrojs\/solid-js|solid-js)(?=\/|$)/;

/** We count as a Solid library, so Vite would pre-bundle our dependencies, even Babel, for the browser. */
const BUILD_TIME_DEPENDENCY = /(^|> )starlight-wayfinder >/;

/**
 * Cloudflare's adapter also pre-bundles server code under `astro dev`. Our modules and Solid would
 * then be loaded twice, and islands would render empty.
 */
const SERVER_MODULE = /^(starlight-wayfinder|@astrojs\/solid-js)\//;

const isInstalledAbove = (folder: string, name: string): boolean =>
  existsSync(join(folder, 'node_modules', name)) ||
  (folder !== dirname(folder) && isInstalledAbove(dirname(folder), name));

/** Astro looks for Solid from the site's root, where pnpm puts only the site's own packages. */
export function ownDependencies(root: string): Plugin {
  const isOursAlone = (id: string) =>
    SOLID.test(id) && !isInstalledAbove(root, SOLID.exec(id)?.[0] ?? '');
  return {
    name: 'wayfinder:own-dependencies',
    enforce: 'post',
    configEnvironment(name, { optimizeDeps }) {
      const unwanted = name === 'client' ? BUILD_TIME_DEPENDENCY : SERVER_MODULE;
      // Vite would warn of each package that it cannot find. They work without pre-bundling.
      if (optimizeDeps?.include) {
        optimizeDeps.include = optimizeDeps.include.filter(
          (id) => !isOursAlone(id) && !unwanted.test(id),
        );
      }
      // Pre-bundling would compile our JSX as if it were React’s.
      if (name === 'client') return { optimizeDeps: { exclude: ['starlight-wayfinder'] } };
      return {
        // `astro:content` resolves to a module of ours.
        optimizeDeps: { exclude: ['starlight-wayfinder', 'astro:content'] },
        // A deployed server would look for the parser from the site's root, and may find another version.
        resolve: { noExternal: ['starlight-wayfinder', 'htmlparser2', 'entities'] },
      };
    },
    resolveId: {
      filter: { id: SOLID },
      handler(id) {
        return this.resolve(id, fileURLToPath(import.meta.url));
      },
    },
  };
}
