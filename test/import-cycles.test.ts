import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SRC = join(import.meta.dirname, '../src');

/** What a file loads before it runs. Imports of types are erased, and `import()` comes later. */
function importsOf(path, files) {
  const text = readFileSync(path, 'utf8');
  const code = path.endsWith('.astro') ? (/^---([^]*?)^---/m.exec(text)?.[1] ?? '') : text;
  const { statements } = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  return statements.flatMap(({ moduleSpecifier, importClause, isTypeOnly }) => {
    if (!moduleSpecifier?.text.startsWith('.') || isTypeOnly || importClause?.isTypeOnly) return [];
    const target = join(dirname(path), moduleSpecifier.text);
    return ['', '.ts', '.tsx'].map((ending) => target + ending).filter((each) => files.has(each));
  });
}

function findCycles(graph) {
  const [cycles, done] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) return cycles.push([...trail.slice(trail.indexOf(file)), file]);
    if (done.has(file)) return;
    for (const next of graph.get(file)) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('the search finds a cycle', () => {
  const graph = new Map(Object.entries({ a: ['b', 'c'], b: ['c'], c: ['d'], d: ['b'] }));
  expect(findCycles(graph)).toEqual([['b', 'c', 'd', 'b']]);
});

test('src/ has no import cycles', () => {
  const paths = globSync('**/*.{ts,tsx,astro}', { cwd: SRC }).map((file) => join(SRC, file));
  const files = new Set(paths);
  const graph = new Map(paths.map((path) => [path, importsOf(path, files)]));
  expect(graph.get(join(SRC, 'astro.ts'))).toContain(join(SRC, 'features.ts'));
  const cycles = findCycles(graph).map((cycle) => cycle.map((path) => relative(SRC, path)));
  expect(cycles.map((cycle) => cycle.join(' → '))).toEqual([]);
});
