import { expect, test } from 'vitest';
import { parseChecklist } from '../../src/features/checklist/index.ts';
import { fixture } from './fixture.ts';

test('version 1 of the checklist model, with sections, markers and details', () => {
  const model = parseChecklist(fixture('checklist-v1-sections.md'));
  expect(model).toMatchObject(JSON.parse(fixture('checklist-v1-sections.json')));
});
