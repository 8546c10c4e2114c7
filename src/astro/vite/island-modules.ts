import { existsSync } from 'node:fs';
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

/**
 * Tells our renderer of the Solid components. A fence brings only its own, so that its script is not
 * split up to be shared with components that the site never shows.
 */
export function islandModules(site: Site, queries: Queries): Plugin {
  /** Only typed data needs the URLs of all pages, so a site with only fences does not bundle them. */
  async function pageUrlsCode(): Promise<string> {
    const table = site.settings.isDev ? {} : await queries.runAll([PAGE_URLS_QUERY]);
    return `import { addResults } from '${renderModuleId('run-query')}';
      addResults(${jsonCode(table)}, {});`;
  }

  // The view gives the component a script of its own, which the renderer counts on.
  const codeOf = (
    folder: string,
  ) => `import island from ${JSON.stringify(`${COMPONENTS}${folder}/island.js`)};
    import { addResults } from '${renderModuleId('run-query')}';
    import { addIsland } from 'starlight-wayfinder/internal/astro/renderer/render-island';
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
        return folder ? codeOf(folder) : pageUrlsCode();
      },
    },
    transform: {
      filter: { id: new RegExp(`^${escapeRegExp(COMPONENTS)}entries/`) },
      handler(code) {
        // An island without an entry serves only fences.
        const imports = foldersWith('island.js')
          .filter((each) => existsSync(`${COMPONENTS}entries/${each}.jsx`))
          .map((each) => `import '${ISLAND_MODULE}/${each}';`);
        return { code: `${code}\nimport '${ISLAND_MODULE}';${imports.join('')}`, map: null };
      },
    },
  };
}
