import { expect, test } from 'vitest';
import { parseChecklist } from '../../src/features/checklist/index.ts';
import { parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { fixture } from './fixture.ts';

test('version 1 of the hierarchy model', () => {
  const model = parseHierarchy(fixture('hierarchy-v1.yaml'));
  expect(model).toMatchObject(JSON.parse(fixture('hierarchy-v1.json')));
});

test('version 1 of the checklist model', () => {
  const header = { id: 'move', scope: 'hosting', title: 'Move *house*', description: 'In order.' };
  const model = parseChecklist(fixture('checklist-v1.md'), { ...header, onWarning() {} });
  expect(model).toMatchObject(JSON.parse(fixture('checklist-v1.json')));
});
