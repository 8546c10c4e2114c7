import type { Plugin } from 'vite';
import type { Queries } from '../queries.ts';
import { namedIn } from './query-modules.ts';
import { COMPONENTS, escapeRegExp, renderModuleId } from './components.ts';

const OUR_MODULE = COMPONENTS.replace(/components\/$/, 'astro/render/astro-content.js');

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
export function contentRuntime(queries: Queries): Plugin {
  let hasStyles: Promise<boolean> | undefined;
  const findStyles = async () => namedIn(await queries.siteResults()).styles.length > 0;

  /** The mark slows every page down, so a build sets it only if some page needs a stylesheet. */
  async function metaIn({ mode }: { mode: string }) {
    const isNeeded = mode !== 'build' || (await (hasStyles ??= findStyles()));
    return isNeeded ? { meta: { astro: ADDS_TO_HEAD } } : undefined;
  }

  return {
    name: 'wayfinder:astro-content',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'ssr' || name === 'prerender',
    resolveId: {
      order: 'pre',
      filter: { id: /^astro:content$/ },
      async handler(_, importer) {
        // The config of live collections gets another module from Astro, which avoids an import cycle.
        const usual = await this.resolve('astro:content', importer);
        if (usual?.id !== '\0astro:content') return usual;
        const ours = await this.resolve(renderModuleId('astro-content'), import.meta.filename);
        if (!ours || importer?.split('?')[0] === ours.id.split('?')[0]) return undefined;
        // Under `astro dev`, Astro passes the mark on to an importer when it sees the import resolved.
        if (this.environment.mode === 'dev') await this.resolve(ours.id, importer);
        return { ...ours, ...(await metaIn(this.environment)) };
      },
    },
    // The dev server ignores the `meta` that `resolveId` returns.
    transform: {
      order: 'pre',
      filter: { id: new RegExp(`^${escapeRegExp(OUR_MODULE)}`) },
      handler() {
        return metaIn(this.environment);
      },
    },
  };
}
