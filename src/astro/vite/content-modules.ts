import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { PAGE_ENDINGS } from '../../core/content-ending.ts';
import { hasMarks } from '../../core/marks.ts';
import { projectPath } from '../../core/project-file.ts';
import { contentQuery, type Query } from '../../core/query.ts';
import { nodesOfProgram, type ScriptNode } from '../../core/script-nodes.ts';
import type { Site } from '../../site/site.ts';
import type { Queries } from '../queries.ts';
import { stylesOf } from '../content-queries.ts';
import { namedIn } from './query-modules.ts';
import { jsonCode, renderModuleId, stylesheetId, viewsCode } from './components.ts';

const json = JSON.stringify;

/** Makes each Markdown and MDX module resolve its marks, and bundles the results that a module needs. */
export function contentModules(site: Site, queries: Queries): Plugin {
  return {
    name: 'wayfinder:content-modules',
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform: {
      filter: {
        id: new RegExp(`\\.(astro|${PAGE_ENDINGS.join('|')})(\\?astroMarkdownContentEntry)?$`),
        code: /wf[~-]|starlight-wayfinder/,
      },
      async handler(code, id) {
        const { root, isDev } = site.settings;
        const file = projectPath(root, id.replace(/\?.*/, ''));
        const parse = () => this.parse(code) as unknown as ScriptNode;
        const edited = new MagicString(code);
        const needed: Query[] = [];
        const isContent = !file.endsWith('.astro');

        if (isContent && hasMarks(code)) {
          const program = parse();
          queries.modules.set(file, file.endsWith('.mdx') ? code : htmlIn(program));
          needed.push(contentQuery(file, true));
          wrapContent(edited, program, file);
        }
        if (!isDev && queries.isBuilt(file)) {
          for (const hooks of site.hooks)
            for (const each of (await hooks.queriesIn?.({ file, code, parse })) ?? [])
              needed.push(each);
        }
        const table = isDev || !queries.isBuilt(file) ? {} : await queries.runAll(needed);
        const named = namedIn(table);
        if (Object.keys(table).length > 0) {
          edited.prepend(
            `import { addResults as __wayfinderResults } from ${json(renderModuleId('run-query'))};` +
              `__wayfinderResults(${jsonCode(table)}, ${viewsCode(named.views)});`,
          );
        }
        for (const name of new Set([...(isContent ? stylesOf(site, code) : []), ...named.styles]))
          edited.append(`\nimport ${json(stylesheetId(name))};`);
        if (!edited.hasChanged()) return undefined;
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}

/** A Markdown module holds its HTML as a string. */
const htmlIn = (program: ScriptNode): string =>
  nodesOfProgram(program)
    .flatMap(({ value }) => (typeof value === 'string' && hasMarks(value) ? value : []))
    .join('\n');

/** Both kinds of module export a `Content` component, and Markdown also exports its HTML. */
function wrapContent(edited: MagicString, program: ScriptNode, file: string): void {
  const exported = (program.body ?? []).flatMap(({ declaration }) =>
    declaration ? (declaration.declarations ?? [declaration]) : [],
  );
  const content = exported.find(({ id }) => id?.name === 'Content')?.init;
  if (!content) {
    throw new Error(`${file}: starlight-wayfinder found no "Content" component in this module.`);
  }
  const wrapper = file.endsWith('.mdx') ? 'wrapMdx' : 'wrapMarkdown';
  edited.appendLeft(content.start, `__wayfinder.${wrapper}(${json(file)}, `);
  edited.prependRight(content.end, ')');
  if (exported.some(({ id }) => id?.name === 'compiledContent'))
    edited.append(`\ncompiledContent = __wayfinder.wrapHtml(${json(file)}, compiledContent);`);
  edited.prepend(`import * as __wayfinder from ${json(renderModuleId('modules'))};`);
}
