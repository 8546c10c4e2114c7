import type { Plugin, ViteDevServer } from 'vite';
import { hasMarks } from '../../core/marks.ts';
import type { ContentAnswer, Question, RouteAnswer } from '../../core/question.ts';
import type { Site } from '../../site/site.ts';
import type { Answers, AnswerTable } from '../answers.ts';
import { foldersWith, jsonCode, stylesheetId, viewsCode } from './components.ts';

const SITE = 'virtual:wayfinder/site';
const ANSWER = 'virtual:wayfinder/answer/';
const PATCHER = 'starlight-wayfinder/internal/core/apply-patches';

/** The views and stylesheets that some answers name. */
export function namedIn(table: AnswerTable): { views: string[]; styles: string[] } {
  const answers = Object.values(table) as (Partial<ContentAnswer & RouteAnswer> | null)[];
  const parts = answers.flatMap((answer) => [
    ...(answer?.sections ?? []),
    ...[answer?.patches, ...Object.values(answer?.locales ?? {})].flatMap((each) =>
      Object.values(each ?? {}),
    ),
  ]);
  return {
    views: parts.flatMap((part) => (part && 'view' in part ? part.view : [])),
    styles: [...new Set(answers.flatMap((answer) => answer?.styles ?? []))].sort(),
  };
}

/** Hands the answers, and the components that they name, to the code that renders pages. */
export function answerModules(site: Site, answers: Answers, channelName: string): Plugin {
  let server: ViteDevServer | undefined;
  const loaded = new Set<string>();

  async function siteCode(environment: string): Promise<string> {
    const { isDev, routing } = site.settings;
    const table = isDev ? {} : await answers.siteAnswers();
    const { views, styles } = isDev
      ? { views: foldersWith('View.astro'), styles: foldersWith('styles.css') }
      : namedIn(table);
    // As URLs, since an import would put a stylesheet on every page of the route.
    const imports = styles.map(
      (name, n) =>
        `import style${n} from ${JSON.stringify(`${stylesheetId(name)}?url&no-inline`)};`,
    );
    const channel = !isDev && environment === 'prerender' ? channelName : undefined;
    const mayPatch =
      isDev || [...site.pages.entries.values()].some(({ html }) => html && hasMarks(html));
    return `${imports.join('\n')}
      export const settings = ${JSON.stringify({ isDev, routing, channel })};
      export const styleUrls = { ${styles.map((name, n) => `${JSON.stringify(name)}: style${n}`).join(', ')} };
      export const loadPatcher = ${mayPatch ? `() => import('${PATCHER}')` : 'undefined'};
      export const views = ${viewsCode(views)};
      export const answers = ${jsonCode(table)};`;
  }

  /** Under `astro dev`, each answer is a module, and none is kept from one request to the next. */
  function forgetAnswers(): void {
    for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
      for (const id of loaded) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
    }
    loaded.clear();
  }

  return {
    name: 'wayfinder:answers',
    enforce: 'pre',
    configureServer(given) {
      server = given;
      given.middlewares.use((_request, _response, next) => (forgetAnswers(), next()));
    },
    resolveId: { filter: { id: new RegExp(`^(${SITE}$|${ANSWER})`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0(${SITE}$|${ANSWER})`) },
      async handler(id) {
        // Answers hold the content of private pages.
        if (this.environment.config.consumer === 'client') return 'export {};';
        if (id === `\0${SITE}`)
          return { code: await siteCode(this.environment.name), map: { mappings: '' } };
        const json = Buffer.from(id.slice(ANSWER.length + 1), 'hex').toString();
        const answer = await answers.answer(JSON.parse(json) as Question);
        loaded.add(id);
        return { code: `export default ${jsonCode(answer)};`, map: { mappings: '' } };
      },
    },
  };
}
