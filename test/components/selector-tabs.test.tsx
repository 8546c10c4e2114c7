// These tests run the scripts of the installed Starlight's own `Tabs.astro`. If they fail after an
// upgrade, src/components/Selector/starlight-tabs.ts has to change.
import { render, screen } from '@solidjs/testing-library';
import userEvent from '@testing-library/user-event';
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Selector } from '../../src/components/entries/Selector.tsx';
import { parseSelector } from '../../src/features/selector/index.ts';

const TABS = readFileSync(
  'node_modules/@astrojs/starlight/dist/user-components/Tabs.astro',
  'utf8',
);
for (const [, script] of TABS.matchAll(/<script[^>]*>([^]*?)<\/script>/g))
  new Function(ts.transpile(script, { target: ts.ScriptTarget.ESNext }))();

const selector = parseSelector(`id: add
questions:
  os: { text: System, answers: [linux, windows] }
  tool: { text: Tool, syncKey: pkg, answers: { n: npm, p: pnpm, y: { value: Yarn, when: { os: windows } } } }
results: [{ body: x }]`);

const LABELS = ['npm', 'pnpm', 'Yarn', 'Bun'];
const tabsHtml = (syncKey) => `<starlight-tabs data-sync-key="${syncKey}">
  <ul role="tablist">${LABELS.map((label, n) => `<a role="tab" href="#" aria-selected="${n === 0}"> ${label} </a>`).join('')}</ul>
  ${LABELS.map((label, n) => `<div role="tabpanel" ${n === 0 ? '' : 'hidden'}>${label}</div>`).join('')}
  <starlight-tabs-restore></starlight-tabs-restore>
</starlight-tabs>`;

/** Opens a page with two sets of tabs, of which only the first has the selector's key. */
async function openPage({ hasSelector = true } = {}) {
  document.body.innerHTML = tabsHtml('pkg') + tabsHtml('other');
  if (hasSelector) render(() => <Selector selector={selector} />);
  await new Promise((resolve) => setTimeout(resolve));
}
const panels = () => screen.getAllByRole('tabpanel').map(({ textContent }) => textContent);
const tool = () => document.querySelector('[data-question="tool"] :checked').value;
const tab = (name) => screen.getAllByRole('tab', { name })[0];

beforeEach(() => {
  history.replaceState(null, '', '/');
  localStorage.clear();
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
});
afterEach(() => vi.restoreAllMocks());

test('Starlight renders the markup that these tests assume', () => {
  for (const markup of [
    '<starlight-tabs data-sync-key={syncKey}>',
    'role="tab"',
    'aria-selected={',
  ])
    expect(TABS).toContain(markup);
});

test('an answer opens its tab without moving the focus, here and on other pages', async () => {
  await openPage();
  await userEvent.click(screen.getByRole('radio', { name: 'pnpm' }));
  expect([panels(), document.activeElement.value]).toEqual([['pnpm', 'npm'], 'p']);
  await openPage({ hasSelector: false });
  expect(panels()).toEqual(['pnpm', 'npm']);
});

test('a tab that is chosen by mouse or keyboard becomes the answer, unless that is disabled', async () => {
  await openPage();
  await userEvent.click(tab('pnpm'));
  expect([tool(), location.search]).toEqual(['p', '?add.os=linux&add.tool=p']);
  await userEvent.keyboard('{ArrowRight}');
  expect([tool(), panels()[0]]).toEqual(['p', 'Yarn']);
  await userEvent.keyboard('{Home}');
  expect([tool(), panels()[0]]).toEqual(['n', 'npm']);
});

test.each([
  ['pnpm', '', 'p', 'pnpm'],
  ['Bun', '', 'n', 'Bun'],
  ['Bun', '?add.tool=p', 'p', 'pnpm'],
])(
  'after the tab %s on another page, the URL %j has the answer %s and the tab %s',
  async (label, search, ...expected) => {
    await openPage({ hasSelector: false });
    await userEvent.click(tab(label));
    history.replaceState(null, '', `/${search}`);
    await openPage();
    await userEvent.click(screen.getByRole('radio', { name: 'windows' }));
    expect([tool(), panels()[0]]).toEqual(expected);
  },
);
