import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toGraph } from '../../src/cli/export/graph.ts';
import { toMermaid } from '../../src/cli/export/mermaid.ts';
import { plainText } from '../../src/core/inline.ts';
import { defineTree, parseTree, walk } from '../../src/features/tree/index.ts';
import { titleOf } from '../../src/features/tree/model.ts';
import { treeToYaml } from '../../src/features/tree/to-yaml.ts';
import { definitions } from '../support/arbitraries.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';

const quiet = { onWarning() {} };
const chart = (...lines) => `flowchart TD\n${lines.join('\n')}\n`;
const read = (...lines) => parseTree(chart(...lines), quiet);

/** Each question as `text: answer > target, …`. */
const outline = ({ nodes }) =>
  nodes
    .filter(({ options }) => options)
    .map(({ question, options }) => {
      const answers = options.map(
        ({ label, next, retry }) =>
          `${plainText(label)} ${retry ? '<' : '>'} ${plainText(titleOf(nodes[next]))}`,
      );
      return `${plainText(question)}: ${answers.join(', ')}`;
    });

const PRINTER = `---
title: Café printer
config: { theme: dark }
---
%%{init: {
  "look": "neo"
}}%%
graph LR;
  %% The first box is the introduction.
  S([Before you call]) --> Q[Is it<br>on?];
  Q -- Yes --> R{Call support\\nHave the log ready}
  Q -->|"No"| P(Plug it in) --> Q
  R --> T[Note the ticket] --> W[Wait<br/>a day]
  click R "https://example.com/help" "A tooltip" _blank
  click P callback "A tooltip"
  class R negative
  style Q fill:#f9f
`;

test('a flowchart becomes a tree with no edit and no warning', () => {
  const tree = parseTree(PRINTER, { onWarning: ({ message }) => expect.fail(message) });
  expect(tree).toMatchObject({
    id: 'café-printer',
    title: 'Café printer',
    intro: { markdown: 'Before you call' },
  });
  expect(outline(tree)).toEqual([
    'Is it on?: Yes > Call support, No > Plug it in',
    'Plug it in: Continue < Is it on?',
  ]);
  expect(walk(tree, ['yes']).node).toMatchObject({
    id: 'R',
    descriptionBlock: { markdown: 'Have the log ready\n\n1. Note the ticket\n2. Wait\\\n   a day' },
    link: { href: 'https://example.com/help' },
    sentiment: 'negative',
  });
  expect(parseTree(treeToYaml(tree), quiet)).toEqual(tree);
});

test.each(Object.keys(SAVED_AS))('a flowchart saved %s gives the same tree', (form) => {
  expect(parseTree(SAVED_AS[form](PRINTER))).toEqual(parseTree(PRINTER));
});

test.each([
  ['a start that is written last', 'B -->|b| C; A -->|a| B', ['A: a > B', 'B: b > C']],
  ['a retry to the introduction', 'S --> Q -->|a| S; Q -->|b| R', ['Q: a < Q, b > R']],
  ['a step', 'A -->|a| B --> C -->|c| D', ['A: a > B', 'B: Continue > C', 'C: c > D']],
  ['no choice at all', 'A --> B --> C', ['A: Continue > B', 'B: Continue > C']],
  ['a side exit', 'A -. fails .-> X; A --> B', ['A: Continue > B, fails > X']],
  ['boxes as answers', 'Q --> Linux & Mac; Linux --> Apt', ['Q: Linux > Apt, Mac > Mac']],
  ['one label twice', 'Q -->|a| B & C; Q -->|a| B', ['Q: a > B, a > C']],
  ['an invisible link', 'Q -->|a| B ~~~ C; Q -->|b| C', ['Q: a > B, b > C']],
  ['an arrow that touches its label', 'Q--No-->B', ['Q: No > B']],
  [
    'arrows to and from a subgraph',
    'Q -->|a| G; subgraph G [Frame]; B -->|b| C; end; G -->|c| D',
    ['Q: a > B', 'B: b > C', 'C: c > D'],
  ],
])('%s', (_, text, expected) => {
  expect(outline(read(text))).toEqual(expected);
});

test.each([
  ['<b>Note: </b>use <code>a_b</code> <em>now</em>', '**Note:** use `a_b` *now*'],
  ['#quot;A#quot; #35;1 &lt;b&gt; #9829; &amp;amp;', '"A" #1 \\<b> ♥ \\&amp;'],
  ['2 * 3 in my_file [x](y)', '2 \\* 3 in my_file \\[x\\](y)'],
  ['<script>go()</script> <span class=a>b</span>', '\\<script>go()\\</script> b'],
  ['`**Bold** and\n  _more_`', '**Bold** and _more_'],
  ["fa:fa-book <a href='/docs/'>Docs</a>", '[Docs](</docs/>)'],
  ['a<b>(b)</b>c', 'a(b)c'],
])('the label %j is the Markdown %j', (label, markdown) => {
  const { question } = read(`Q["${label}"] -->|a| B`).nodes[0];
  expect(question.markdown ?? question).toBe(markdown);
});

test('lines and list items are kept, and no line becomes block syntax by accident', () => {
  const { nodes } = read(
    'Q[Any of:<ul><li>a</li><li>b</li></ul>] -->|a| R["R<br># one<br>---<li>c"]',
  );
  expect(nodes[0]).toMatchObject({ question: 'Any of:', body: { markdown: '- a\n- b' } });
  expect(nodes[1].descriptionBlock.markdown).toBe('\\# one\\\n\\---\n\n- c');
});

test.each([
  ['Ready for<br>the oven', 'Ready for the oven'],
  ['Skills +<br>Tools +<br>Agents', 'Skills + Tools + Agents'],
  [
    'Contact customer<br>support<br>Have the log ready',
    'Contact customer support',
    'Have the log ready',
  ],
  ['Use a cache (Redis<br>Cluster)', 'Use a cache (Redis Cluster)'],
  ['Deploy on<br>Cloud Run', 'Deploy on Cloud Run'],
  ['Bereit für<br>Produktion', 'Bereit für Produktion'],
  ['Plug it in<br>Then wait', 'Plug it in', 'Then wait'],
  ['Option A<br>Cheap', 'Option A', 'Cheap'],
  ['<b>Redis</b><br>for hot keys', 'Redis', 'for hot keys'],
  ['Run:<br>make clean', 'Run:', 'make clean'],
  ['Rebuild<br><code>make</code>', 'Rebuild', 'make'],
  ['Docs<br>https://example.com', 'Docs', 'https://example.com'],
])('the result %j has the heading %j', (label, heading, description = '') => {
  const result = read(`Q -->|a| R["${label}"]`).nodes[1];
  expect([result.heading, result.description ?? ''].map(plainText)).toEqual([heading, description]);
});

describe('unlabelled arrows that fan out and join again', () => {
  test.each([
    ['B --> C & D & E --> F', '- C\n- D\n- E'],
    ['B --> C & D; C --> X --> F; D --> F', '- C → X\n- D'],
    ['B --> C & D; C --> X & Y --> F; D --> F', '- C (X; Y)\n- D'],
    ['B --> G --> F; subgraph G; C; D; end', '- C\n- D'],
    ['B --> C & D --> F; Q -->|c| C', '- C\n- D'],
  ])('are one step in %s', (text, list) => {
    const tree = read('Q -->|a| B', text);
    expect(outline(tree)).toContain('B: Continue > F');
    expect(tree.nodes[1].body.markdown).toBe(list);
  });

  test.each([
    'B[Which system?] --> C & D --> F',
    'B[Choose a system] --> C & D --> F',
    'B{System} --> C & D --> F',
    'B --> C & F; C --> F',
    'B --> C & D; C --> B',
  ])('stay a choice in %s', (text) => {
    expect(read('Q -->|a| B', text).nodes[1].options).toHaveLength(2);
  });
});

test('the id comes from the front matter, the file’s name or the first question', () => {
  const text = chart('Q[Is it on?] -->|a| B');
  expect(parseTree(`---\nid: mine\n---\n${text}`, { file: 'a.mmd' }).id).toBe('mine');
  expect(parseTree(text, { file: 'docs/Power.tree.mmd' }).id).toBe('power');
  expect(parseTree(text).id).toBe('is-it-on');
});

test('any tree keeps its words and arrows through a Mermaid export', async () => {
  const withoutSpaces = (_, value) =>
    typeof value === 'string' ? value.replace(/\s/g, '') : value;
  const words = (graph) => JSON.stringify(graph, withoutSpaces).normalize('NFC');
  await fc.assert(
    fc.property(definitions, (definition) => {
      const graph = toGraph(defineTree(definition, quiet));
      // Two arrows that look the same are read as one.
      if (new Set(graph.edges.map(words)).size < graph.edges.length) return;
      expect(words(toGraph(parseTree(toMermaid(graph), quiet)))).toBe(words(graph));
    }),
  );
});

describe('bad input', () => {
  test.each([
    [chart('A[Run go() now] --> B'), '2:9 error invalid-mermaid', 'double quotes'],
    [chart('A[Open --> B', 'C[x] --> D'), '2:3 error invalid-mermaid', 'not closed with "]"'],
    [chart('A -> B'), '2:3 error invalid-mermaid', 'Expected an arrow'],
    [chart('A -- Yes B'), '2:6 error invalid-mermaid', 'not closed with "-->"'],
    [chart('A -->'), '2:6 error invalid-mermaid', 'the end of the line'],
    [chart('subgraph G', 'A --> B'), '2:1 error invalid-mermaid', '"end"'],
    [chart('A[Alone]'), '1:1 error invalid-mermaid', 'no arrows'],
    ['sequenceDiagram\n  A->>B: Hi', '1:1 error invalid-mermaid', 'Only a Mermaid flowchart'],
    [chart('A -->|a| B --> C --> B'), '2:22 error loop', 'B → C → B'],
    [chart('A -->|a| B', 'L[Legend]'), '3:1 warning unreachable', '"Legend"'],
    [chart('A -->|a| B', 'click B "javascript:go()"'), '3:1 warning unsafe-link', 'scheme'],
    [chart('A -->|a| B', 'click C "/c/"'), '3:1 warning dangling-reference', '"C"'],
  ])('%j gives %s', (text, problem, words) => {
    const problems = problemsOf(parseTree, text);
    expect(problems.map(brief)).toEqual([problem]);
    expect(`${problems[0].message} ${problems[0].hint}`).toContain(words);
  });

  test('every bad line is reported at once', () => {
    const text = chart('A -> B', 'B --> C', 'C[a|b]', 'end');
    expect(problemsOf(parseTree, text).map(({ line }) => line)).toEqual([2, 4, 5]);
  });

  const many = (count, item, between) =>
    Array.from({ length: count }, (_, n) => item(n)).join(between);
  test.each([
    ['a long path', () => many(9000, (n) => `n${n}`, ' -->|a| '), 'too-deep'],
    ['many nodes', () => many(200_000, (n) => `n${n}`, ' --> '), 'too-many-nodes'],
    [
      'a million arrows',
      () => many(2, (side) => many(1000, (n) => `n${side}_${n}`, ' & '), ' --> '),
      'too-many-nodes',
    ],
    ['nested subgraphs', () => 'subgraph a\n'.repeat(100_000), 'too-deep'],
    ['a long label', () => `A[${'<b>'.repeat(1e6)}] --> B`, 'too-large'],
    ['brackets', () => `A${'[/('.repeat(1e6)}`, 'invalid-mermaid'],
    ['dots', () => `A -. a ${'.'.repeat(1e6)}`, 'invalid-mermaid'],
    ['spaces', () => `A${' '.repeat(1e6)}B${'\n'.repeat(1e6)}`, 'invalid-mermaid'],
    ['open comments', () => '%%{'.repeat(1e6), 'invalid-mermaid'],
  ])('refuses %s', (_, text, code) => {
    expect(problemsOf(parseTree, chart(text()))[0].code).toBe(code);
  });

  test('any edit gives a tree or diagnostics inside the file', async () => {
    const marks = fc.constantFrom(
      '',
      '\n',
      ...'"[](){}|;&<`',
      '-->',
      '--',
      '%%',
      '@{',
      'end',
      '---\n',
    );
    await fc.assert(
      fc.property(fc.nat(PRINTER.length), fc.nat(20), marks, (start, length, mark) => {
        const text = PRINTER.slice(0, start) + mark + PRINTER.slice(start + length);
        for (const { line, hint } of problemsOf(parseTree, text)) {
          expect(line).toBeLessThanOrEqual(text.split('\n').length);
          expect(hint).not.toBe('');
        }
      }),
      { numRuns: 300 },
    );
  });
});
