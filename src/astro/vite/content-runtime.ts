import type { Plugin } from 'vite';
import { renderModuleId } from './components.ts';

/**
 * Astro collects head content only on routes that import a module marked like this. Without it, a
 * site with no MDX page would lose the stylesheets that we add to the head.
 */
const ADDS_TO_HEAD = {
  propagation: 'self',
  containsHead: false,
  hydratedComponents: [],
  clientOnlyComponents: [],
  serverComponents: [],
  scripts: [],
  pageOptions: {},
};

/** Gives the site's server code our versions of the `astro:content` functions that return HTML. */
export function contentRuntime(): Plugin {
  return {
    name: 'wayfinder:astro-content',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'ssr' || name === 'prerender',
    resolveId: {
      order: 'pre',
      filter: { id: /^astro:content$/ },
      async handler(_, importer) {
        const ours = await this.resolve(renderModuleId('astro-content'), import.meta.filename);
        return !ours || importer?.split('?')[0] === ours.id.split('?')[0]
          ? undefined
          : { ...ours, meta: { astro: ADDS_TO_HEAD } };
      },
    },
  };
}
