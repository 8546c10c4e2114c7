import { expect, test } from 'vitest';
import { parseTree } from '../../src/features/tree/index.ts';
import { fixture } from './fixture.ts';

test('version 1 of the tree model, with blocks, retries, links and labels', () => {
  expect(parseTree(fixture('tree-v1-retries.yaml'))).toMatchObject(
    JSON.parse(fixture('tree-v1-retries.json')),
  );
});
