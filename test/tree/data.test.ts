import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineTree, domainQuadrant, parseTree, walk } from '../../src/features/tree/index.ts';
import { treeToYaml } from '../../src/features/tree/to-yaml.ts';
import { definitions } from '../support/arbitraries.ts';
import { problemsOf } from '../support/problems.ts';

const result = (id, more = {}) => ({ kind: 'result', id, heading: id, ...more });
const question = (id, ...nexts) => ({
  kind: 'question',
  id,
  question: id,
  options: nexts.map((next, n) => ({ label: `Option ${n}`, next })),
});
const problems = (root) =>
  problemsOf(defineTree, { id: 'tree', scope: 'test', root }).map(
    ({ code, path }) => `${path} ${code}`,
  );

test('a subtree used twice is stored once, however many paths that makes', () => {
  let root = result('end');
  for (let n = 0; n < 60; n++) root = question(`q${n}`, root, root);
  expect(defineTree({ id: 'chain', root }).nodes).toHaveLength(61);
  expect(
    defineTree({ id: 'copies', root: question('q', result('a'), result('a')) }).nodes,
  ).toHaveLength(2);
});

test('domainQuadrant gives the four types, under any prefix', () => {
  const options = [
    domainQuadrant({ key: 'auth', label: 'Auth', hint: 'Tokens' }),
    domainQuadrant({ key: 'pay', label: 'Pay', prefix: 'docs' }),
  ];
  const tree = defineTree({
    id: 'doc',
    root: { kind: 'question', id: 'domain', question: 'Which?', options },
  });
  expect(walk(tree, ['auth']).node.id).toBe('auth-intent');
  expect(
    [0, 1, 2, 3].map((n) => walk(tree, ['auth', n]).node).map(({ id, path }) => `${id} ${path}`),
  ).toEqual([
    'auth-tutorial project/auth/tutorials/',
    'auth-guide project/auth/guides/',
    'auth-reference project/auth/reference/',
    'auth-explanation project/auth/explanation/',
  ]);
  expect(walk(tree, ['pay', 'guide']).node.path).toBe('docs/pay/guides/');
});

test('each problem gives the way to its value', () => {
  const loop = question('loop');
  loop.options.push({ label: 'Again', next: loop });
  expect(problems(loop)).toEqual(['root.options[0] loop']);
  expect(
    problems(
      question(
        'q',
        result('a'),
        result('a', { heading: 'Other' }),
        undefined,
        result('b', { sentiment: 'good' }),
      ),
    ),
  ).toEqual([
    'root.options[1].next duplicate-id',
    'root.options[2] missing-field',
    'root.options[3].next.sentiment invalid-value',
  ]);
});

test('without the plugin, an error names the line that called defineTree', () => {
  expect(() => defineTree({ id: 'x', root: question('q') })).toThrow(
    /data\.test\.ts:\d+:\d+: error/,
  );
});

test('any tree comes back the same from its YAML', async () => {
  const quiet = { onWarning() {} };
  await fc.assert(
    fc.property(definitions, (definition) => {
      const tree = defineTree(definition, quiet);
      expect(parseTree(treeToYaml(tree), quiet)).toEqual(tree);
    }),
    { numRuns: 300 },
  );
});
