import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  parameterPrefix,
  readAnswers,
  writeAnswers,
} from '../../src/components/DecisionTree/url-state.ts';
import { defineTree, parseTree, walk } from '../../src/features/tree/index.ts';
import { definitions, hostileText } from '../support/arbitraries.ts';
import { CACHE_YAML } from '../support/trees.ts';

const nodeAt = (yaml, search) => {
  const tree = parseTree(yaml, { onWarning() {} });
  return walk(tree, readAnswers(tree, parameterPrefix('cache', 0), search)).node.id;
};
const LINK = '?cache.shared=yes&cache.changes=never';

test('an old link goes as far as it validly can', () => {
  const [never] = /^ {6}never:[^]*?(?=^ {6}daily)/m.exec(CACHE_YAML);
  expect(nodeAt(CACHE_YAML.replace(never, '') + never, LINK)).toBe('forever');
  expect(nodeAt(CACHE_YAML.replace(never, ''), LINK)).toBe('changes');
  expect(nodeAt(CACHE_YAML.replaceAll('changes', 'renamed'), LINK)).toBe('renamed');
  expect(nodeAt(CACHE_YAML.replace('      yes:', '      sure:'), LINK)).toBe('shared');
});

test('any answers come back from their URL, and other parameters stay as written', async () => {
  await fc.assert(
    fc.property(definitions, fc.array(fc.nat(1)), (definition, picks) => {
      const tree = defineTree(definition, { onWarning() {} });
      const { choices } = walk(tree, picks);
      const prefix = parameterPrefix(tree.id, 0);
      const { search } = new URL(
        writeAnswers(choices, prefix, '?a=%zz+b&flag'),
        'https://example.com',
      );
      expect(readAnswers(tree, prefix, search)).toEqual(picks.slice(0, choices.length));
      expect(writeAnswers([], prefix, search)).toBe('?a=%zz+b&flag');
    }),
  );
});

test('no tree’s parameters start with another’s prefix', async () => {
  const ids = fc.tuple(
    fc.string({ unit: fc.constantFrom('a', '.', '~', '2', 'd'), minLength: 1, maxLength: 4 }),
    fc.nat(2),
  );
  await fc.assert(
    fc.property(
      ids,
      ids,
      (a, b) => `${a}` === `${b}` || !parameterPrefix(...a).startsWith(parameterPrefix(...b)),
    ),
    { numRuns: 2000 },
  );
});

test('any query leads to a node of the tree', async () => {
  await fc.assert(
    fc.property(
      hostileText,
      (text) =>
        nodeAt(CACHE_YAML, `?cache.shared=yes&${text}&cache.changes=%${text}`) === 'changes',
    ),
  );
  expect(nodeAt(CACHE_YAML, `?${'cache.x=%&'.repeat(100_000)}`)).toBe('shared');
});
