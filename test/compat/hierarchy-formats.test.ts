import { expect, test } from 'vitest';
import { parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { fixture } from './fixture.ts';

test('version 1 of the hierarchy model, with highlight and kind', () => {
  const model = parseHierarchy(fixture('hierarchy-v1-bullets.txt'));
  expect(model).toMatchObject(JSON.parse(fixture('hierarchy-v1-bullets.json')));
});
