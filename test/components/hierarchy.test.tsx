import { render, screen } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { createSignal } from 'solid-js';
import { expect, test } from 'vitest';
import { Hierarchy } from '../../src/components/index.ts';
import { parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { FILES_YAML, largeHierarchyYaml } from '../support/kit.ts';

const files = { ...parseHierarchy(FILES_YAML), hierarchyType: 'filesystem' };
const show = (props) => render(() => <Hierarchy hierarchy={files} {...props} />);
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map(({ textContent }) => textContent);
const matches = () => texts('[data-part="matches"] .wf-name');
const openness = () => all('details').map(({ open }) => open);
const click = (name) => userEvent.click(screen.getByRole('button', { name }));
const type = (keys) => userEvent.type(screen.getByRole('searchbox', { name: 'Filter' }), keys);

test('draws nested lists, with descriptions, links and an ellipsis', () => {
  show();
  expect(texts('ul ul ul ul .wf-name')).toEqual(['dates.ts']);
  expect(texts('i em')).toEqual(['whole']);
  expect(screen.getByRole('link', { name: 'src' }).getAttribute('href')).toBe('/plain/');
  expect(texts('[data-ellipsis] i')).toEqual(['Other files']);
  expect(all('summary a, input, button')).toEqual([]);
});

test('a filesystem says what is a file and what a folder', () => {
  show({ labels: { omitted: 'Etc.' } });
  const kinds = screen.getAllByRole('img').map((icon) => icon.getAttribute('aria-label'));
  expect(kinds.join()).toBe('Folder,Folder,File,Folder,File,File,Etc.');
});

test.each([{ noIcons: true }, { hierarchy: { ...files, hierarchyType: 'class' } }])(
  'there are no icons otherwise (%#)',
  (props) => {
    show(props);
    expect([all('[data-icon]').length, all('li').length]).toEqual([0, 7]);
  },
);

test.each([
  [undefined, [true, true, true]],
  [2, [true, true, false]],
  [0, [false, false, false]],
])('with depth %s the branches start as %j', (depth, expected) => {
  show({ depth });
  expect(openness()).toEqual(expected);
});

test('expands and collapses all', async () => {
  show({ filter: true, depth: 1 });
  await click('Expand all');
  expect(openness()).toEqual([true, true, true]);
  await click('Collapse all');
  expect(openness()).toEqual([false, false, false]);
});

test('collapsing all also folds a branch that the reader has opened since', async () => {
  show({ filter: true });
  await click('Collapse all');
  all('details')[0].open = true;
  await click('Collapse all');
  expect(openness()).toEqual([false, false, false]);
});

test('while there is a filter, the buttons fold only its matches, until the next keystroke', async () => {
  show({ filter: true });
  await type('util');
  await click('Collapse all');
  expect(openness()).toEqual([true, true, true, false, false, false]);
  await type('s');
  expect(openness()).not.toContain(false);
});

test('follows each of its props', async () => {
  const [props, setProps] = createSignal({ hierarchy: files });
  const change = (changes) => setProps((old) => ({ ...old, ...changes }));
  render(() => <Hierarchy {...props()} />);
  change({ depth: 1, labels: { folder: 'Dossier', matches: '{n} trouvé' } });
  expect(openness()).toEqual([true, false, false]);
  expect(all('[aria-label="Dossier"]')).toHaveLength(3);
  change({ noIcons: true, filter: true });
  expect(all('[data-icon]')).toEqual([]);

  await type('util');
  change({ hierarchy: parseHierarchy('- lib\n  - utility.ts\n  - main.ts') });
  expect([matches(), texts('[role="status"]')]).toEqual([['lib', 'utility.ts'], ['1 trouvé']]);
  change({ filter: false });
  expect([texts('.wf-name'), all('[data-part="items"]')[0].hidden]).toEqual([
    ['lib', 'utility.ts', 'main.ts'],
    false,
  ]);
  change({ view: 'svg', hierarchy: { ...files, hierarchyType: 'class' } });
  expect(all('[data-view="svg"][data-type="class"]')).toHaveLength(1);
});

test('the filter shows a match with its way and its content, also in a folded branch', async () => {
  show({ filter: true, depth: 0 });
  await type('UTIL');
  expect(matches()).toEqual(['project', 'src', 'utils', 'dates.ts']);
  expect(texts('mark')).toEqual(['utils']);
  expect(all('[data-part="matches"] details:not([open])')).toEqual([]);
  expect(screen.getByRole('status').textContent).toBe('Matches: 1');
  expect(all('[data-part="items"]')[0].hidden).toBe(true);

  await type('{Escape}');
  expect(all('[data-part="items"]')[0].hidden).toBe(false);
  expect(openness()).toEqual([false, false, false]);
});

test('it searches descriptions, ignores accents, and says when nothing matches', async () => {
  show({ filter: true });
  await type('whole cafe');
  expect(texts('mark')).toEqual(['project']);
  await type('.*');
  expect([matches(), screen.getByRole('status').textContent]).toEqual([[], 'No matches']);
});

test('many matches are drawn only when the reader asks for all', async () => {
  show({ filter: true, hierarchy: parseHierarchy(largeHierarchyYaml(100, 10)) });
  await type('item');
  expect([matches().length, screen.getByRole('status').textContent]).toEqual([30, 'Matches: 100']);
  await click('Show all');
  expect(matches()).toHaveLength(100);
  expect(document.activeElement.dataset.part).toBe('matches');
});

test.each([
  ['src/utils', ['utils']],
  ['./project/SRC/', ['src']],
  ['src\\utils\\da', ['dates.ts']],
  ['project/utils', []],
])('the filter matches the path %s', async (path, expected) => {
  show({ filter: true });
  await type(path);
  expect(texts('mark')).toEqual(expected);
});

test('a path matches where folders end in a slash, and a highlight is strong', async () => {
  show({ filter: true, hierarchy: parseHierarchy('- src/\n  - **content/**\n    - a.md') });
  expect(texts('[data-highlight] strong')).toEqual(['content/']);
  await type('src/content');
  expect([matches(), texts('mark')]).toEqual([['src/', 'content/', 'a.md'], ['content/']]);
});

test('very many siblings are split into chunks, with none lost or moved', () => {
  const names = Array.from({ length: 501 }, (_, n) => `item-${n}`);
  show({ hierarchy: parseHierarchy(names.join('\n')) });
  expect([all('[data-chunk]').length, texts('.wf-name')]).toEqual([6, names]);
});
