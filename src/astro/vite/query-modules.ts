import type { Plugin, ViteDevServer } from 'vite';
import { hasMarks } from '../../core/marks.ts';
import type { ContentResult, Query, RouteResult } from '../../core/query.ts';
import type { Site } from '../../site/site.ts';
import { NOT_PAGE_CODE } from '../incremental-cache.ts';
import type { Queries, ResultTable } from '../queries.ts';
import { foldersWith, jsonCode, stylesheetId, viewsCode } from './components.ts';

const SITE = 'virtual:wayfinder/site';
const RESULTS = 'virtual:wayfinder/results';
const QUERY = 'virtual:wayfinder/query/';
const PATCHER = 'starlight-wayfinder/internal/core/apply-patches';

/** The views and stylesheets that some results name. */
export function namedIn(table: ResultTable): { views: string[]; styles: string[] } {
  const results = Object.values(table) as (Partial<ContentResult & RouteResult> | null)[];
  const additions = results.flatMap((result) => [
    ...(result?.sections ?? []),
    ...[result?.patches, ...Object.values(result?.locales ?? {})].flatMap((each) =>
      Object.values(each ?? {}),
    ),
  ]);
  return {
    views: additions.flatMap((each) => (each && 'view' in each ? each.view : [])),
    styles: [...new Set(results.flatMap((result) => result?.styles ?? []))].sort(),
  };
}

/** Hands the results, and the components that they name, to the code that renders pages. */
export function queryModules(site: Site, queries: Queries, channelName: string): Plugin {
  let server: ViteDevServer | undefined;
  const loaded = new Set<string>();

  async function siteCode(): Promise<string> {
    const { isDev, routing } = site.settings;
    const table = isDev ? {} : await queries.siteResults();
    const { views, styles } = isDev
      ? { views: foldersWith('View.astro'), styles: foldersWith('styles.css') }
      : namedIn(table);
    // As URLs, since an import would put a stylesheet on every page of the route.
    const imports = styles.map(
      (name, n) =>
        `import style${n} from ${JSON.stringify(`${stylesheetId(name)}?url&no-inline`)};`,
    );
    const mayPatch =
      isDev || [...site.pages.entries.values()].some(({ html }) => html && hasMarks(html));
    return `${imports.join('\n')}
      export const settings = ${JSON.stringify({ isDev, routing })};
      export const styleUrls = { ${styles.map((name, n) => `${JSON.stringify(name)}: style${n}`).join(', ')} };
      export const loadPatcher = ${mayPatch ? `() => import('${PATCHER}')` : 'undefined'};
      export const views = ${viewsCode(views)};`;
  }

  async function resultsCode(environment: string): Promise<string> {
    const { isDev } = site.settings;
    const name = !isDev && environment === 'prerender' ? channelName : undefined;
    return `export const channelName = ${JSON.stringify(name)};
      export const results = ${jsonCode(isDev ? {} : await queries.siteResults())};`;
  }

  /** Under `astro dev`, each result is a module, and none is kept from one request to the next. */
  function forgetResults(): void {
    for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
      for (const id of loaded) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
    }
    loaded.clear();
  }

  return {
    name: 'wayfinder:queries',
    enforce: 'pre',
    configureServer(devServer) {
      server = devServer;
      devServer.middlewares.use((_request, _response, next) => (forgetResults(), next()));
    },
    resolveId: {
      filter: { id: new RegExp(`^(${SITE}$|${RESULTS}$|${QUERY})`) },
      handler: (id) => `\0${id}`,
    },
    load: {
      filter: { id: new RegExp(`^\0(${SITE}$|${RESULTS}$|${QUERY})`) },
      async handler(id) {
        // Results hold the content of private pages.
        if (this.environment.config.consumer === 'client') return 'export {};';
        if (id === `\0${SITE}`) return { code: await siteCode(), map: { mappings: '' } };
        if (id === `\0${RESULTS}`) {
          const code = await resultsCode(this.environment.name);
          return { code, map: { mappings: '' }, meta: NOT_PAGE_CODE };
        }
        const json = Buffer.from(id.slice(QUERY.length + 1), 'hex').toString();
        const result = await queries.run(JSON.parse(json) as Query);
        loaded.add(id);
        return { code: `export default ${jsonCode(result)};`, map: { mappings: '' } };
      },
    },
  };
}
