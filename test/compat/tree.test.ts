import { expect, test } from 'vitest';
import { catalogueFiles } from '../../src/features/agents/catalogue.ts';
import { parameterPrefix, readAnswers } from '../../src/components/DecisionTree/url-state.ts';
import { parseTree, walk } from '../../src/features/tree/index.ts';
import { fixture } from './fixture.ts';

const tree = parseTree(fixture('tree-v1.yaml'));

test('version 1 of the tree model', () => {
  expect(tree).toMatchObject(JSON.parse(fixture('tree-v1.json')));
});

test('version 1 of the catalogue', () => {
  const files = catalogueFiles([{ url: '/docs/a/', locale: 'en', models: [tree] }], '/docs');
  const catalogue = JSON.parse(files.get('wayfinder/index.json'));
  expect(catalogue).toMatchObject(JSON.parse(fixture('catalogue-v1.json')));
  expect(files.has(catalogue.items[0].modelUrl.replace('/docs/', ''))).toBe(true);
});

test.each(JSON.parse(fixture('shared-urls-v1.json')))(
  'the shared URL $search',
  ({ copy, search, reaches }) => {
    expect(walk(tree, readAnswers(tree, parameterPrefix(tree.id, copy), search)).node.id).toBe(
      reaches,
    );
  },
);
