// @vitest-environment jsdom
import * as fc from 'fast-check';
import mermaid from 'mermaid';
import { expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { startOf } from '../../src/core/position.ts';
import { splitMermaid } from '../../src/features/tree/mermaid/detect.ts';
import { parseFlowchart } from '../../src/features/tree/mermaid/parse.ts';

const oneOf = (...choices) => fc.constantFrom(...choices);
const phrase = (...words) =>
  fc.array(oneOf(...words), { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));

const WORDS = [
  'Yes',
  'is it on?',
  'a-b',
  '50%',
  'end',
  'a/b',
  'été',
  '日本',
  'a;b',
  'a: b',
  "it's",
  '1,2',
  'a=b',
];
const plain = phrase(...WORDS);
const text = fc.oneof(
  plain,
  phrase(...WORDS, 'f(x)', '[a]', '{b}', 'a|b', '--', 'v1.2', '%%').map((words) => `"${words}"`),
  phrase(...WORDS, '**b**', '(c)').map((words) => `"\`${words}\`"`),
);

const ID = oneOf('A', 'B', 'q1', '42', 'my-node', 'a_b', 'a.b', 'Été', 'ending', 'styles', 'Box');
// prettier-ignore
const SHAPE = oneOf('[ ]', '( )', '([ ])', '[[ ]]', '[( )]', '(( ))', '((( )))', '> ]', '{ }', '{{ }}', '[/ /]', '[\\ \\]', '[/ \\]');
const shape = fc.oneof(
  fc.constant(''),
  fc
    .tuple(SHAPE, text, oneOf('', ':::warm'))
    .map(([marks, label, end]) => marks.replace(' ', () => label) + end),
  plain.map((label) => `@{ shape: diamond, label: "${label}" }`),
);
const nodes = fc
  .uniqueArray(fc.tuple(ID, shape), { minLength: 1, maxLength: 2, selector: ([id]) => id })
  .map((list) => list.map((parts) => parts.join('')).join(' & '));

const ARROW = oneOf(
  '-->',
  '--->',
  '---',
  '==>',
  '===',
  '-.->',
  '-..->',
  '-.-',
  '--o',
  '--x',
  '<-->',
);
const arrow = fc.oneof(
  ARROW,
  oneOf('~~~', ' e1@-->'),
  fc.tuple(ARROW, oneOf('', ' '), text).map(([marks, gap, label]) => `${marks}${gap}|${label}|`),
  fc
    .tuple(oneOf('-- * -->', '-- * ---', '== * ==>', '-. * .->', '--* -->'), text)
    .map(([marks, label]) => marks.replace('*', () => label)),
);
const chain = fc
  .tuple(
    nodes,
    fc.array(fc.tuple(oneOf(' ', '', '\n  '), arrow, oneOf(' ', ''), nodes), { maxLength: 2 }),
  )
  .map((parts) => parts.flat(2).join(''));

const statement = fc.oneof(
  { weight: 6, arbitrary: chain },
  chain.map((inner) => `subgraph frame [A frame]\ndirection LR\n${inner}\nend`),
  oneOf(
    '\n%% A --> Z\n',
    'classDef warm fill:#f96',
    'A\nclass A warm',
    'A\nstyle A color:red',
    'accTitle: A --> Z\n',
  ),
  oneOf('"/docs/"', 'href "/docs/" "Tip" _blank', 'callback "Tip"', 'call go()').map(
    (action) => `A\nclick A ${action}`,
  ),
);
const flowcharts = fc
  .tuple(
    oneOf('', '---\ntitle: T\n---\n', '%%{init: {"theme": "dark"}}%%\n'),
    oneOf('flowchart TD\n', 'graph LR;', 'flowchart\n'),
    fc.array(fc.tuple(statement, oneOf('\n', ';\n', '\n\n  ')), { minLength: 1, maxLength: 5 }),
  )
  .map((parts) => parts.flat(2).join(''));

test('we read the same nodes, labels, links and arrows as Mermaid does', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(flowcharts, async (source) => {
      if (!(await mermaid.parse(source, { suppressErrors: true }))) return;
      const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
      const report = new Report();
      const chart = parseFlowchart(splitMermaid(source).code, startOf('a.mmd'), report);
      expect(report.diagnostics).toEqual([]);
      expect(
        [...chart.nodes.values()].map(({ id, label, link }) => [id, label?.text ?? id, link?.href]),
      ).toEqual([...db.getVertices().values()].map(({ id, text, link }) => [id, text, link]));
      expect(
        chart.edges.map(({ from, to, label }) => [from, to, label?.text ?? '']).sort(),
      ).toEqual(
        db
          .getEdges()
          .filter(({ stroke }) => stroke !== 'invisible')
          .map(({ start, end, text }) => [start, end, text])
          .sort(),
      );
      compared += chart.edges.length;
    }),
  );
  expect(compared).toBeGreaterThan(100);
});
