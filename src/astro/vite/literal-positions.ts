import MagicString from 'magic-string';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { LITERAL_POSITION } from '../../core/data-node.ts';
import { nodesOfProgram, type ScriptNode } from '../../core/script-nodes.ts';
import { createLocator, startOf } from '../../core/position.ts';
import { projectPath } from '../../core/project-file.ts';

export const DATA_IMPORT = /from\s*["']starlight-wayfinder\/(?!components|obsidian)[a-z]+["']/;
const DEFINE_CALL = /\bdefine[A-Z]\w+\s*\(\s*\{/g;

export const languageOf = (id: string) =>
  (/[jt]sx?$/.exec(id)?.[0] ?? 'js') as 'js' | 'jsx' | 'ts' | 'tsx';

/** Has the object literals of a data file note where they stand, so that errors can name the line. */
export function literalPositions(root: string): Plugin[] {
  const onServer = ({ name }: { name: string }) => name !== 'client';
  const scripts: Plugin = {
    name: 'wayfinder:literal-positions',
    enforce: 'pre',
    applyToEnvironment: onServer,
    transform: {
      // Positions have to be those in the file, before any compiler has changed it.
      order: 'pre',
      filter: { id: /\.[cm]?[jt]sx?$/, code: DATA_IMPORT },
      handler(code, id) {
        const locate = createLocator(code, startOf(projectPath(root, id)));
        const program = this.parse(code, { lang: languageOf(id) });
        const literals = nodesOfProgram(program).filter(({ type }) => type === 'ObjectExpression');
        return notePositions(code, literals, ({ start, properties = [] }) => {
          const keys = properties.flatMap(({ key, start: keyStart }) => {
            const { line, column } = locate(keyStart);
            return key ? [[key.name ?? String(key.value), [line, column]]] : [];
          });
          return { ...locate(start), keys: Object.fromEntries(keys) };
        });
      },
    },
  };
  // A page reaches us compiled, so here only the start of each definition can be found again.
  const pages: Plugin = {
    name: 'wayfinder:definition-positions',
    enforce: 'post',
    applyToEnvironment: onServer,
    transform: {
      filter: { id: /\.(mdx|astro)$/, code: DATA_IMPORT },
      handler(code, id) {
        const written = readFileSync(id, 'utf8');
        const locate = createLocator(written, startOf(projectPath(root, id)));
        const starts = [...written.matchAll(DEFINE_CALL)].map(({ index }) => index);
        const literals = nodesOfProgram(this.parse(code))
          .flatMap(({ callee, arguments: [first] = [] }) =>
            callee?.name?.startsWith('define') && first?.type === 'ObjectExpression' ? [first] : [],
          )
          .sort((a, b) => a.start - b.start);
        return notePositions(code, literals, (node) => locate(starts[literals.indexOf(node)] ?? 0));
      },
    },
  };
  return [scripts, pages];
}

/** Wraps each literal in a call that notes its position. */
function notePositions(
  code: string,
  literals: ScriptNode[],
  positionOf: (literal: ScriptNode) => object,
) {
  const edited = new MagicString(code);
  for (const node of literals) {
    edited.appendLeft(node.start, ' __wayfinderAt(');
    edited.prependRight(node.end, `, ${JSON.stringify(positionOf(node))})`);
  }
  edited.append(`
function __wayfinderAt(object, value) {
  return Object.defineProperty(object, Symbol.for('${LITERAL_POSITION}'), { value });
}`);
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
}
