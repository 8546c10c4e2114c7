import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

/** Astro looks for a renderer from the site's root, where pnpm puts only the site's own packages. */
export function ownDependencies(): Plugin {
  return {
    name: 'wayfinder:own-dependencies',
    enforce: 'post',
    configEnvironment(name) {
      // Pre-bundling would compile our JSX as if it were React’s.
      if (name === 'client') return { optimizeDeps: { exclude: ['starlight-wayfinder'] } };
      return { resolve: { noExternal: ['starlight-wayfinder'] } };
    },
    resolveId: {
      filter: { id: /^(@astrojs\/solid-js|solid-js)(\/|$)/ },
      handler(id) {
        return this.resolve(id, fileURLToPath(import.meta.url));
      },
    },
  };
}
