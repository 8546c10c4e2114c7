import { render } from '@solidjs/testing-library';
import { beforeEach, expect, test } from 'vitest';
import { parseChecklist } from '../../src/features/checklist/index.ts';
import { Checklist } from '../../src/components/index.ts';
import tasks from './fixtures/checklist-v1.md?raw';
import joinedTasks from './fixtures/checklist-v1-joined.md?raw';
import joinedStorage from './fixtures/progress-v1-joined.json';
import storage from './fixtures/progress-v1.json';

// What the first release left in readers' browsers. Never edit the fixtures.
beforeEach(() => {
  localStorage.clear();
  for (const [key, value] of Object.entries({ ...storage, ...joinedStorage }))
    localStorage.setItem(key, value);
});

function statesOf(...lists) {
  const checklists = lists.map(([text, id]) => parseChecklist(text, { id, onWarning() {} }));
  const { container } = render(() => checklists.map((each) => <Checklist checklist={each} />));
  return [...container.querySelectorAll('select')].map(({ value }) => value).join('');
}

test('progress stored by id opens whole', () => {
  expect(statesOf([tasks, 'move'])).toBe('RGAXGAXGAXG');
});

test('progress stored by page opens whole', () => {
  history.replaceState(null, '', '/guides/move/');
  expect(statesOf(['- [ ] Pack\n- [ ] Rest'], ['- [ ] Rest'])).toBe('GAX');
});

test('progress stored by the Redis script opens whole', () => {
  expect(statesOf([tasks, 'old'])).toBe('GRAXRRRRRRR');
});

test.each([
  ['as it was', joinedTasks],
  ['with a heading and code added', `## Start\n${joinedTasks}\n   \`\`\`\n   ls\n   \`\`\`\n`],
])('progress opens whole for text that used to be joined to its item, %s', (_, text) => {
  // The two lettered items were not items then.
  expect(statesOf([text, 'joined'])).toBe('GARRXGAXGA');
});
