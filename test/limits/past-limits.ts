// Run by `limits.test.ts` in a process with little memory. Prints what becomes of each input.
import { defineChecklist, parseChecklist } from '../../src/features/checklist/index.ts';
import { defineHierarchy, parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { defineTree, parseTree } from '../../src/features/tree/index.ts';
import { problemsOf } from '../support/problems.ts';
import { CACHE_YAML, chainYaml } from '../support/trees.ts';

const MB = 2 ** 20;
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const nested = (depth, wrap, leaf) =>
  Array.from({ length: depth }).reduce((inner, _, n) => wrap(inner, n), leaf);

const wideTree = (
  outcomes,
) => `id: wide\nscope: s\nrootQuestion: q\nquestions:\n  q:\n    text: Q\n    whyAsk: W\n    answers:
${lines(outcomes, (n) => `      a${n}: { value: A, outcome: { id: o${n}, label: O } }`)}`;
const aliases = `a0: &a0 { x: y }\n${lines(40, (n) => `a${n + 1}: &a${n + 1} { l: *a${n}, r: *a${n} }`)}`;
const question = (next, n) => ({
  kind: 'question',
  id: `q${n}`,
  question: 'Q',
  options: [{ label: 'A', next }],
});

const INPUTS = {
  'a tree of 10,000 nodes': () => [parseTree, wideTree(9999)],
  'a tree of 10,001 nodes': () => [parseTree, wideTree(10_000)],
  'a tree of 50 MB': () => [parseTree, Buffer.alloc(50 * MB, 'a')],
  'a path of 101 questions': () => [parseTree, chainYaml(101)],
  'a path of 9,000 questions': () => [parseTree, chainYaml(9000)],
  'typed data 100,000 deep': () => [
    defineTree,
    { id: 't', root: nested(100_000, question, { kind: 'result', id: 'r', heading: 'R' }) },
  ],
  '4 MB of brackets': () => [parseTree, `a: ${'['.repeat(4 * MB)}`],
  '4 MB of tiny values': () => [parseTree, `a: [${'a,'.repeat(2 * MB)}]`],
  '4 MB of Markdown marks': () => [
    parseTree,
    CACHE_YAML.replace('value: Unsure', `value: "${'*[a'.repeat(MB)}"`),
  ],
  'aliases for 2^40 values in a tree': () => [parseTree, aliases],
  'aliases for 2^40 values in a hierarchy': () => [parseHierarchy, aliases],
  'a hierarchy of 10,000 items': () => [parseHierarchy, lines(10_000, (n) => `i${n}:`)],
  'a hierarchy of 400,000 items': () => [parseHierarchy, lines(400_000, (n) => `i${n}:`)],
  'a hierarchy 2,000 deep': () => [parseHierarchy, lines(2000, (n) => `${' '.repeat(n)}a:`)],
  'a typed hierarchy of 2^60 items': () => [
    defineHierarchy,
    {
      items: [
        nested(60, (item) => ({ name: 'a', children: [item, { ...item, name: 'b' }] }), {
          name: 'a',
        }),
      ],
    },
  ],
  'a checklist of 10,000 items': () => [parseChecklist, lines(10_000, (n) => `- [ ] Item ${n}`)],
  'a checklist of 400,000 items': () => [parseChecklist, lines(400_000, () => '- [ ] a')],
  'a checklist 1,000 deep': () => [
    parseChecklist,
    lines(1000, (n) => `${'  '.repeat(n)}- [ ] a${n}`),
  ],
  'a typed checklist of 2^60 items': () => [
    defineChecklist,
    { items: [nested(60, (item) => ({ text: 'a', children: [item, item] }), 'leaf')] },
  ],
};

const errorsOf = (input) => problemsOf(...input()).filter(({ severity }) => severity === 'error');
const outcomes = Object.entries(INPUTS).map(([name, input]) => [
  name,
  errorsOf(input)[0]?.code ?? 'read',
]);
console.log(JSON.stringify(Object.fromEntries(outcomes)));
