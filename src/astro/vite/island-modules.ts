import type { Plugin } from 'vite';
import { PAGE_URLS_QUERY } from '../../core/query.ts';
import type { Site } from '../../site/site.ts';
import type { Queries } from '../queries.ts';
import {
  COMPONENTS,
  escapeRegExp,
  foldersWith,
  ISLAND_MODULE,
  jsonCode,
  renderModuleId,
  viewsCode,
} from './components.ts';

const RENDERER = 'starlight-wayfinder/internal/astro/renderer';

/**
 * Tells our renderer of the Solid components. A fence brings only its own, so that its script is not
 * split up to be shared with components that the site never shows.
 */
export function islandModules(site: Site, queries: Queries): Plugin {
  async function commonCode(): Promise<string> {
    const table = site.settings.isDev ? {} : await queries.runAll([PAGE_URLS_QUERY]);
    return `import { addResults } from '${renderModuleId('run-query')}';
      import { setIslandCode } from '${RENDERER}/islands';
      import { renderIsland } from '${RENDERER}/render-island';
      import { extendSolid, isPlainWrapper } from '${RENDERER}/solid-renderer';
      import solid from '@astrojs/solid-js/server.js';
      extendSolid(solid);
      addResults(${jsonCode(table)}, {});
      setIslandCode({ renderIsland, isPlainWrapper });`;
  }

  // The view gives the component a script of its own, which the renderer counts on.
  const codeOf = (folder: string) => `import '${ISLAND_MODULE}';
    import island from ${JSON.stringify(`${COMPONENTS}${folder}/island.js`)};
    import { addResults } from '${renderModuleId('run-query')}';
    import { addIsland } from '${RENDERER}/islands';
    addResults({}, ${viewsCode([folder])});
    addIsland(island);`;

  return {
    name: 'wayfinder:islands',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    // A page that imports a component loads these modules at once. That is intended, so the site needs no warning.
    onLog: (_, { code, message }) =>
      code === 'INEFFECTIVE_DYNAMIC_IMPORT' && message.includes(ISLAND_MODULE) ? false : undefined,
    resolveId: { filter: { id: new RegExp(`^${ISLAND_MODULE}(/|$)`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${ISLAND_MODULE}(/|$)`) },
      handler(id) {
        const folder = id.slice(`\0${ISLAND_MODULE}/`.length);
        return folder ? codeOf(folder) : commonCode();
      },
    },
    transform: {
      filter: { id: new RegExp(`^${escapeRegExp(COMPONENTS)}entries/`) },
      handler(code) {
        const imports = foldersWith('island.js').map(
          (each) => `import '${ISLAND_MODULE}/${each}';`,
        );
        return { code: `${code}\n${imports.join('')}`, map: null };
      },
    },
  };
}
