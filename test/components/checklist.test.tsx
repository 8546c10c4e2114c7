import { cleanup, fireEvent, render, screen } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import * as fc from 'fast-check';
import { createSignal } from 'solid-js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseChecklist } from '../../src/features/checklist/index.ts';
import { Checklist } from '../../src/components/index.ts';
import { RUNBOOK } from '../support/kit-runbook.ts';
import { RELEASE_TASKS } from '../support/kit.ts';

const KEY = 'wayfinder:checklist:id:release';
const tasks = (...names) => names.map((name) => `- [ ] ${name}\n`).join('');

function show(text = RELEASE_TASKS, header = { id: 'release' }, props = {}) {
  const checklist = parseChecklist(text, header);
  render(() => <Checklist checklist={checklist} {...props} />);
}
function revisit(...args) {
  cleanup();
  show(...args);
}
const all = (selector) => [...document.querySelectorAll(selector)];
const states = () => all('select').reduce((letters, { value }) => letters + value, '');
const counters = () => all('output').map(({ textContent }) => textContent);
const set = (index, value) => fireEvent.change(all('select')[index], { target: { value } });
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));
const stored = () => JSON.parse(localStorage.getItem(KEY)).items;
const store = (items) => localStorage.setItem(KEY, JSON.stringify({ version: 1, items }));
const refuse = (method) =>
  vi.spyOn(Storage.prototype, method).mockImplementation(() => {
    throw new DOMException('Refused');
  });

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
  history.replaceState(null, '', '/');
});

describe('the list', () => {
  test('each item is a select in a form, named by its text, with four states', () => {
    show(RELEASE_TASKS, { title: 'Ship *it*', description: 'In order.' });
    const { form, options } = screen.getByRole('combobox', { name: 'Write the notes' });
    expect([...options].map(({ value, text }) => `${value} ${text}`).join()).toBe(
      'R Not done,G Done,A In progress,X Skipped',
    );
    expect(screen.getByRole('group', { name: 'Ship it' }).contains(form)).toBe(true);
    expect(all('ul ul label')[0].textContent).toBe('Thank the café');
    expect([states(), localStorage.length]).toEqual(['GRRR', 0]);
  });

  test('counts out of the items that are not skipped', () => {
    show();
    set(1, 'A');
    set(2, 'X');
    expect(counters()).toEqual(['1/3', '1/3', '1/3', '1']);
    expect(screen.getByRole('progressbar', { name: 'Progress' })).toMatchObject({
      value: 1,
      max: 3,
    });
  });

  test('simple gives checkboxes, on which other states count as not done', () => {
    store({ tag: 'X' });
    show(undefined, undefined, { simple: true });
    fireEvent.click(screen.getByText('Thank the café'));
    expect(all('input').map(({ checked }) => checked)).toEqual([true, false, true, false]);
    expect(counters()).toEqual(['2/4', '2/4']);
    expect(stored()).toEqual({ tag: 'X', 'write-the-notes/thank-the-café': 'G' });
  });

  test('noInteractive shows nothing and leaves storage alone', () => {
    localStorage.setItem('release', 'GG');
    show(undefined, undefined, { noInteractive: true });
    expect([document.body.textContent, localStorage.length]).toEqual(['', 1]);
  });

  test('copies as Markdown', async () => {
    const user = userEvent.setup();
    show();
    set(1, 'A');
    set(3, 'X');
    await user.click(screen.getByRole('button', { name: 'Copy as Markdown' }));
    expect(await navigator.clipboard.readText()).toBe(`- [x] Run the **tests**
- [ ] [Write the notes](#notes) (In progress)
  - [ ] Thank the café
- [ ] Tag it (Skipped)
`);
  });

  test('Reset returns to the start, and can be undone until the next change', () => {
    show();
    set(0, 'R');
    set(3, 'A');
    click('Reset');
    expect([states(), stored()]).toEqual(['GRRR', {}]);
    click('Undo reset');
    expect(states()).toBe('RRRA');
    click('Reset');
    set(1, 'G');
    expect(screen.queryByRole('button', { name: 'Undo reset' })).toBeNull();
  });
});

describe('new props', () => {
  const list = (text, id = 'release', title = undefined) => parseChecklist(text, { id, title });
  function showChanging(checklist) {
    const [props, setProps] = createSignal({ checklist });
    render(() => <Checklist {...props()} />);
    return (changes) => setProps((old) => ({ ...old, ...changes }));
  }

  test('a new model brings its own text and progress', () => {
    const change = showChanging(list(`## One\n${tasks('a', 'b')}`));
    set(1, 'A');
    change({ checklist: list('### Two\n- [ ] b\n\n  More\n- [x] c', 'other', 'Other') });
    expect([states(), counters()[0]]).toEqual(['RG', '1/2']);
    expect(screen.getByRole('heading', { level: 3 }).textContent).toBe('Two');
    expect(screen.getByRole('group', { name: 'Other' }).textContent).toContain('More');
    change({ checklist: list(tasks('b', 'a')) });
    expect([states(), stored()]).toEqual(['AR', { b: 'A' }]);
  });

  test('rendered details take the place of plain ones', () => {
    const change = showChanging(list('- [ ] a\n\n  *b*'));
    const details = () => all('[data-part="details"]')[0].textContent;
    expect(details()).toBe('b');
    for (const text of ['c', 'd', '']) {
      change({ parts: { 0: text } });
      expect(details()).toBe(text);
    }
  });

  test('a reset cannot be undone into another list', () => {
    const change = showChanging(list(tasks('a')));
    set(0, 'G');
    click('Reset');
    change({ checklist: list(tasks('a'), 'other') });
    expect(screen.queryByRole('button', { name: 'Undo reset' })).toBeNull();
  });

  test('unsaved progress stays through an edit of its list, and reaches no other list', () => {
    refuse('setItem');
    const change = showChanging(list(tasks('a')));
    set(0, 'G');
    change({ checklist: list(tasks('new', 'a')) });
    expect(states()).toBe('RG');
    change({ checklist: list(tasks('a'), 'other') });
    expect([states(), screen.queryByText(/cannot be saved/)]).toEqual(['R', null]);
  });

  test('labels, simple and noInteractive are followed, and keep the progress', () => {
    const change = showChanging(list(`## One\n${tasks('a', 'b')}`));
    set(0, 'G');
    set(1, 'X');
    change({ labels: { done: 'Fait', reset: 'Effacer', copy: 'Copier' } });
    expect(screen.getAllByText('Fait')).toHaveLength(4);
    expect(screen.getAllByRole('button', { name: /Effacer|Copier/ })).toHaveLength(2);
    change({ simple: true });
    expect([states(), counters()]).toEqual(['', ['1/2', '1/2']]);
    change({ simple: false });
    expect(states()).toBe('GX');
    change({ noInteractive: true });
    expect(document.body.textContent).toBe('');
    change({ noInteractive: false });
    expect(states()).toBe('GX');
  });
});

describe('a runbook', () => {
  const texts = (selector) => all(selector).map(({ textContent }) => textContent);

  test('one click marks an item done, from any state, and another takes that back', () => {
    show();
    set(3, 'X');
    for (const name of ['Tag it', 'Thank the café', 'Run the tests'])
      fireEvent.click(screen.getByRole('checkbox', { name }));
    expect(states()).toBe('RRGG');
    set(3, 'A');
    expect(all('input').map(({ checked }) => checked)).toEqual([false, false, true, false]);
  });

  test('each section counts its own items, and numbers are shown', () => {
    show(RUNBOOK);
    expect(screen.getByRole('heading', { level: 2 }).textContent).toBe('Before');
    expect(texts('[data-part="count"]')).toEqual(['Done 1/5', 'Done 0/3']);
    fireEvent.click(screen.getByRole('checkbox', { name: /^a\.\s*By mail/ }));
    set(4, 'X');
    expect(texts('[data-part="count"]')).toEqual(['Done 2/4', 'Done 1/2']);
  });

  test('without a server, details are shown as text', () => {
    show('- [ ] a\n\n  <img src=x> b');
    expect(texts('[data-part="details"]')).toEqual(['<img src=x> b']);
  });

  test('without a server, paragraphs, lists and code are plain elements', () => {
    show(
      'Read **this**.\n\n- [ ] a\n\n  Run `it`:\n\n  ```sh\n  npm ci\n  ```\n\n  - one\n  - two',
    );
    expect(texts('[data-part="text"] p strong')).toEqual(['this']);
    expect(texts('[data-part="details"] code')).toEqual(['it', 'npm ci']);
    expect(texts('[data-part="details"] li')).toEqual(['one', 'two']);
  });

  test('its copy has the sections, numbers and details', async () => {
    const user = userEvent.setup();
    show('## A\n1. [x] b\n   - c\n   a. [ ] d\n1. [ ] e\n\nf');
    await user.click(screen.getByRole('button', { name: 'Copy as Markdown' }));
    expect(await navigator.clipboard.readText()).toBe(
      '## A\n\n1. [x] b\n\n   - c\n\n   - [ ] a. d\n2. [ ] e\n\nf\n',
    );
  });

  test('a very long list is split into short ones, and keeps its order', () => {
    const names = Array.from({ length: 501 }, (_, n) => `Item ${n}`);
    show(tasks(...names), {}, { simple: true });
    expect([all('ul').length, texts('.wf-task label')]).toEqual([6, names]);
  });
});

describe('progress', () => {
  test('under a former key is kept through later edits, and Reset clears it for good', () => {
    store({ 'a-b': 'G' });
    show('- [ ] a\n\n  b');
    revisit('- [ ] a\n\n  c');
    expect(states()).toBe('G');
    revisit('- [ ] a\n\n  b');
    click('Reset');
    revisit('- [ ] a\n\n  b');
    expect(states()).toBe('R');
  });

  test('stays with its item when it becomes the twin of one in another list', () => {
    const items = { a: 'A', 'a-b': 'G' };
    localStorage.setItem('wayfinder:checklist:page:/', JSON.stringify({ version: 1, items }));
    const lists = ['- [ ] a\n\n  b', '- [ ] a'];
    render(() => lists.map((text) => <Checklist checklist={parseChecklist(text)} />));
    expect(states()).toBe('GA');
  });

  test('stays with its item when the list is edited', () => {
    show(tasks('a', 'b', 'c {#c}', '`__proto__`', 'constructor'));
    [...'GAXG'].forEach((state, index) => set(index, state));
    revisit(tasks('new', 'renamed {#c}', 'constructor', '`__proto__`', 'a'));
    expect(states()).toBe('RXRGG');
  });

  test('is shared by id, and a list keeps its hands off items that it lacks', () => {
    show(tasks('a', 'b'));
    show(tasks('b', 'c'));
    set(0, 'G');
    set(1, 'A');
    expect(states()).toBe('GAAR');
    fireEvent.click(screen.getAllByRole('button', { name: 'Reset' })[1]);
    expect(states()).toBe('GRRR');
  });

  test('without an id belongs to the page, however its address is spelled', () => {
    const visit = (path) => {
      history.replaceState(null, '', path);
      revisit(tasks('a'), {});
      return states();
    };
    visit('/one/');
    set(0, 'G');
    expect(['/one', '/one/index.html', '/one.html?x#y', '/two/'].map(visit).join('')).toBe('GGGR');
  });

  test('lists without an id stay apart, also when one is put before them', () => {
    const page = (...lists) => {
      cleanup();
      render(() => lists.map((text) => <Checklist checklist={parseChecklist(text)} />));
    };
    page(tasks('a', 'same'), tasks('same'));
    set(0, 'A');
    set(2, 'G');
    page(tasks('new'), tasks('a', 'same'), tasks('same'));
    expect(states()).toBe('RARG');
  });

  test('follows another tab, and never overwrites what that has set', () => {
    show(tasks('a', 'b', 'c'));
    store({ a: 'G' });
    fireEvent(window, new StorageEvent('storage', { key: KEY }));
    expect(states()).toBe('GRR');
    store({ a: 'G', b: 'X' });
    set(2, 'A');
    expect(stored()).toEqual({ a: 'G', b: 'X', c: 'A' });
    click('Reset');
    store({ a: 'A' });
    click('Undo reset');
    expect(states()).toBe('AXA');
  });

  test('is taken over from the Redis script once, and then goes by item', () => {
    localStorage.setItem('release', 'GRAX');
    show(tasks('a', 'b', 'c', 'd', 'e'));
    expect(states()).toBe('GRAXR');
    revisit(tasks('d', 'c', 'a'));
    expect(states()).toBe('XAG');
    click('Reset');
    revisit(tasks('d', 'c', 'a'));
    expect([states(), localStorage.getItem('release')]).toEqual(['RRR', 'GRAX']);
  });

  test('what another script keeps under the bare id is not taken for progress', () => {
    localStorage.setItem('release', 'GREAT');
    show(tasks('a'));
    expect([states(), localStorage.length]).toEqual(['R', 1]);
  });
});

describe('bad storage leaves the list usable', () => {
  function expectUsableButUnsaved() {
    show(tasks('a', 'b'));
    set(0, 'G');
    set(1, 'A');
    click('Reset');
    expect(states()).toBe('RR');
    click('Undo reset');
    expect([states(), counters()[0]]).toEqual(['GA', '1/2']);
    expect(document.body.textContent).toContain('cannot be saved');
  }

  test('when it is blocked', () => {
    refuse('getItem');
    expectUsableButUnsaved();
  });

  test('when it is full, and all is saved once there is room', () => {
    const full = refuse('setItem');
    expectUsableButUnsaved();
    full.mockRestore();
    set(1, 'X');
    expect(stored()).toEqual({ a: 'G', b: 'X' });
    expect(document.body.textContent).not.toContain('cannot be saved');
  });

  test('when it is of a newer version, which is left alone', () => {
    const newer = '{"version":2,"items":{"a":"X"}}';
    localStorage.setItem(KEY, newer);
    expectUsableButUnsaved();
    expect(localStorage.getItem(KEY)).toBe(newer);
  });

  test('when it holds anything else', async () => {
    const record = fc.record({ version: fc.constantFrom(1, 0, '2', null), items: fc.jsonValue() });
    const damage = fc.oneof(fc.string(), fc.json(), record.map(JSON.stringify));
    await fc.assert(
      fc.property(damage, (text) => {
        localStorage.setItem(KEY, text);
        revisit(tasks('first', 'second'));
        set(1, 'G');
        expect([states(), stored().second]).toEqual(['RG', 'G']);
      }),
    );
  });
});
