// @vitest-environment jsdom
import * as fc from 'fast-check';
import mermaid from 'mermaid';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { toD2 } from '../../src/cli/export/d2.ts';
import { toGraph } from '../../src/cli/export/graph.ts';
import { toMermaid } from '../../src/cli/export/mermaid.ts';
import { defineHierarchy } from '../../src/features/hierarchy/index.ts';
import { defineTree } from '../../src/features/tree/index.ts';
import { definitions } from '../support/arbitraries.ts';

const KEYWORDS = [
  'end',
  'null',
  'NULL',
  'true',
  'suspend',
  'direction TB',
  'style a fill:#fff;',
  '%%{init: {}}%%',
  '`a`',
  '${x}',
  '$x',
  '\\',
  '\\n',
  '|md x|',
  '...@file',
  'ﬂ°°35¶ß',
  '$$x$$',
];
const graphs = [
  ...(await fc.sample(definitions, 30)).map((definition) =>
    defineTree(definition, { onWarning() {} }),
  ),
  defineHierarchy({ items: [{ name: 'root', children: [...KEYWORDS, '...'] }] }),
  defineTree({
    id: 'keywords',
    root: {
      kind: 'question',
      id: 'q',
      question: 'Q',
      options: KEYWORDS.map((label, n) => ({
        id: `o${n}`,
        label,
        next: { kind: 'result', id: `r${n}`, heading: label },
      })),
    },
  }),
].map(toGraph);

const labelsOf = ({ nodes, edges }) => [
  nodes.map(({ label }) => label),
  edges.map(({ label = '' }) => label),
];

test('Mermaid reads every label as it was written', async () => {
  // Mermaid holds its entities in this form until it draws them.
  const decode = (text) =>
    text.replace(/<br\/?>/g, '\n').replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));
  for (const graph of graphs) {
    await mermaid.parse(toMermaid(graph));
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(toMermaid(graph));
    const read = [[...db.getVertices().values()], db.getEdges()].map((all) =>
      all.map(({ text }) => decode(text)),
    );
    expect(read).toEqual(labelsOf(graph));
  }
});

test('D2 reads every label as it was written', () => {
  // One diagram of them all, in a process of its own, as the engine is slow to start and to end.
  const all = { direction: 'down', nodes: [], edges: [] };
  for (const { nodes, edges } of graphs.slice(-8)) {
    const start = all.nodes.length;
    all.nodes.push(...nodes);
    all.edges.push(
      ...edges.map((edge) => ({ ...edge, from: edge.from + start, to: edge.to + start })),
    );
  }
  const script = `const { D2 } = await import('@d2lang/d2');
    const { diagram } = await new D2().compile(fs.readFileSync(0, 'utf8'));
    fs.writeSync(1, JSON.stringify({ nodes: diagram.shapes.map(({ label }) => ({ label })), edges: diagram.connections.map(({ label }) => ({ label })) }));
    process.exit();`;
  const code = `(async () => { ${script} })()`;
  const read = execFileSync(process.execPath, ['--liftoff-only', '-e', code], { input: toD2(all) });
  expect(labelsOf(JSON.parse(read))).toEqual(labelsOf(all));
});
