import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toTree } from '../../src/components/DecisionTree/flatten.ts';
import { readAnswers } from '../../src/components/DecisionTree/url-state.ts';
import { defineTree, parseTree, walk } from '../../src/features/tree/index.ts';
import { routesOf } from '../../src/features/tree/routes.ts';
import { treeToSvg } from '../../src/features/tree/to-svg.ts';
import { fixture } from '../compat/fixture.ts';
import { problemsOf } from '../support/problems.ts';

const tree = parseTree(fixture('tree-v1-retries.yaml'));
const pathOf = ({ node, choices }) => [...choices.map(({ question }) => question.id), node.id];

test('an answer to a question on the path cuts the path back to it', () => {
  expect(pathOf(walk(tree, ['no', 'continue']))).toEqual(['works', 'restart', 'again']);
  expect(pathOf(walk(tree, ['no', 'continue', 'retry']))).toEqual(['works']);
  expect(pathOf(walk(tree, ['no', 'continue', 'retry', 'yes']))).toEqual(['works', 'done']);
});

test('a URL that holds a whole loop goes round it once', () => {
  expect(readAnswers(tree, 'p.', '?p.works=no&p.restart=continue&p.again=retry')).toEqual([]);
});

test('the drawing shows a retry as a reference back', () => {
  expect(treeToSvg(tree)).toContain('Test again: Back to: – Does it print?');
});

test('typed data can name the question to go back to, or hold the object itself', () => {
  const end = { kind: 'result', id: 'end', heading: 'End' };
  const ask = (next) => ({
    kind: 'question',
    id: 'ask',
    question: 'Done?',
    options: [
      { label: 'Yes', next: end },
      { label: 'No', next },
    ],
  });
  const cyclic = ask();
  cyclic.options[1].next = cyclic;
  const named = defineTree({ id: 'ask', root: ask('ask') });
  expect(named.nodes[0].options[1]).toEqual({ id: 'no', label: 'No', next: 0, retry: true });
  expect(defineTree({ id: 'ask', root: cyclic })).toEqual(named);
  expect(toTree(cyclic)).toEqual(named);
  expect(problemsOf(defineTree, { id: 't', root: ask('aks') })).toMatchObject([
    { code: 'dangling-reference', path: 'root.options[1].next', hint: /Did you mean "ask"/ },
  ]);
});

/** A tree from a list of each question's targets, where -1 is the result. */
function yamlOf(graph) {
  const answer = (to, n) => `a${n}: { ${to < 0 ? 'outcome: End' : `nextQuestion: q${to}`} }`;
  const questions = graph.map(
    (targets, n) => `  q${n}: { text: Q, answers: { ${targets.map(answer).join(', ')} } }`,
  );
  return `id: t\nrootQuestion: q0\nquestions:\n${questions.join('\n')}`;
}

test('in any graph, only a loop with no way out is an error, and every route is listed', async () => {
  const graphs = fc.integer({ min: 1, max: 6 }).chain((size) => {
    const targets = fc.array(fc.integer({ min: -1, max: size - 1 }), {
      minLength: 1,
      maxLength: 3,
    });
    return fc.array(targets, { minLength: size, maxLength: size });
  });
  await fc.assert(
    fc.property(graphs, (graph) => {
      const ways = (from, path = []) =>
        from < 0
          ? 1
          : path.includes(from)
            ? 0
            : graph[from].reduce((sum, to) => sum + ways(to, [...path, from]), 0);
      const isTrapped = graph.some((_, from) => ways(from) === 0);
      const codes = problemsOf(parseTree, yamlOf(graph)).map(({ code }) => code);
      expect(codes.includes('loop')).toBe(isTrapped);
      if (isTrapped) return;
      const [{ total, routes }] = routesOf(parseTree(yamlOf(graph), { onWarning() {} }), 1000);
      expect([Number(total), routes.length]).toEqual([ways(0), ways(0)]);
    }),
    { numRuns: 200 },
  );
});

test('routes are counted exactly past plain retries, and as a lower bound in a tangle', () => {
  const routes = (graph) => routesOf(parseTree(yamlOf(graph), { onWarning() {} }), 1)[0];
  const chain = Array.from({ length: 60 }, (_, n) => (n < 59 ? [n + 1, n + 1, 0] : [-1, -1, 0]));
  expect(routes(chain).total).toBe(2n ** 60n);
  const all = Array.from({ length: 20 }, (_, n) => n);
  expect(routes(all.map(() => [...all, -1]))).toMatchObject({ isPartial: true, total: 2n ** 19n });
});
