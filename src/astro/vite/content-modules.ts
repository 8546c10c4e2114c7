import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { PAGE_ENDINGS } from '../../core/content-ending.ts';
import {
  escapeName,
  findMarks,
  hasMarks,
  MARK_ATTRIBUTE,
  MARK_ELEMENT,
  mayHaveMarks,
} from '../../core/marks.ts';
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
        code: /-wf|wf-|starlight-wayfinder/,
      },
      async handler(code, id) {
        const { root, isDev } = site.settings;
        const file = projectPath(root, id.replace(/\?.*/, ''));
        const parse = () => this.parse(code) as unknown as ScriptNode;
        const edited = new MagicString(code);
        const needed: Query[] = [];
        const isContent = !file.endsWith('.astro');
        const program = isContent && mayHaveMarks(code) ? parse() : undefined;
        const html = program ? markedHtmlIn(program, file) : '';

        if (program && hasMarks(html)) {
          queries.modules.set(file, html);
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
        const styles = isContent ? stylesOf(site, code, findMarks(html)) : [];
        for (const name of new Set([...styles, ...named.styles]))
          edited.append(`\nimport ${json(stylesheetId(name))};`);
        if (!edited.hasChanged()) return undefined;
        return { code: edited.toString(), map: edited.generateMap() };
      },
    },
  };
}

/**
 * The HTML of a module that may have marks. Its other strings, such as its front matter and its
 * source, are the author's text.
 */
function markedHtmlIn({ body = [] }: ScriptNode, file: string): string {
  const declares = (name: string) => (statement: ScriptNode) =>
    (statement.declaration ?? statement).declarations?.some(({ id }) => id?.name === name);
  if (!file.endsWith('.mdx'))
    return nodesOfProgram(body.filter(declares('html')))
      .map(textOf)
      .join('');

  // MDX is compiled to calls with props, in which only static content is still HTML.
  const code = body.filter((statement) => !declares('frontmatter')(statement));
  const tags = nodesOfProgram(code).flatMap(({ key, value }) => {
    const name = textOf(key);
    if (name === 'set:html') return textOf(value);
    if (value === escapeName(MARK_ELEMENT)) return `<${value}>`;
    return name.startsWith(MARK_ATTRIBUTE) ? `<a ${name}="${textOf(value)}">` : [];
  });
  return tags.join('\n');
}

function textOf(node: unknown): string {
  const { value } = (node ?? {}) as ScriptNode;
  return typeof value === 'string' ? value : '';
}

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
