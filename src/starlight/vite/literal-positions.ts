import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Plugin } from 'vite';
import { LITERAL_POSITIONS } from '../../core/literal-positions.ts';
import { createLocator, startOf } from '../../core/position.ts';
import { projectPath } from '../../core/project-file.ts';

interface Node {
  type: string;
  start: number;
  end: number;
  key?: { name?: string; value?: unknown };
  properties?: Node[];
  callee?: { name?: string };
  arguments?: Node[];
}

export const DATA_IMPORT = /from\s*["']starlight-wayfinder\/(?!components|obsidian)[a-z]+["']/;
const DEFINE_CALL = /\bdefine[A-Z]\w+\s*\(\s*\{/g;

/** Has the object literals of a data file note where they stand, so that errors can name the line. */
export function literalPositions(root: string): Plugin[] {
  const onServer = ({ name }: { name: string }) => name !== 'client';
  const scripts: Plugin = {
    name: 'wayfinder:literal-positions',
    enforce: 'pre',
    applyToEnvironment: onServer,
    transform: {
      filter: { id: /\.[cm]?[jt]s$/, code: DATA_IMPORT },
      handler(code, id) {
        const locate = createLocator(code, startOf(projectPath(root, id)));
        const program = this.parse(code, { lang: extname(id).endsWith('ts') ? 'ts' : 'js' });
        const literals = nodesOf(program).filter(({ type }) => type === 'ObjectExpression');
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
        const literals = nodesOf(this.parse(code))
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

function nodesOf(program: object): Node[] {
  const nodes = [program];
  for (const node of nodes) {
    for (const child of Object.values(node))
      if (child && typeof child === 'object') nodes.push(child);
  }
  return nodes as Node[];
}

/** Wraps each literal in a call. No line moves, so stack traces stay right without a source map. */
function notePositions(code: string, literals: Node[], positionOf: (literal: Node) => object) {
  const insertions = literals
    .flatMap((node) => [
      { offset: node.start, text: ' __wayfinderAt(' },
      { offset: node.end, text: `, ${JSON.stringify(positionOf(node))})` },
    ])
    .sort((a, b) => a.offset - b.offset);
  const pieces = insertions.map(
    ({ offset, text }, index) => code.slice(insertions[index - 1]?.offset ?? 0, offset) + text,
  );
  const helper = `function __wayfinderAt(object, position) {
    (globalThis[Symbol.for('${LITERAL_POSITIONS}')] ??= new WeakMap()).set(object, position);
    return object;
  }`;
  return {
    code: `${pieces.join('')}${code.slice(insertions.at(-1)?.offset)}\n${helper}`,
    map: null,
  };
}
