import { globSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, hydrated, openPage, scrollsSideways } from '../support/browser.ts';
import { serveFolder } from '../support/serve.ts';
import { startNode } from '../support/site.ts';

const CHECKOUT = resolve(import.meta.dirname, '../..');
const BUILT = join(CHECKOUT, 'docs-site/dist');

let build, server;
beforeAll(async () => {
  build = await startNode(CHECKOUT, ['node_modules/astro/bin/astro.mjs', 'build']).finished;
  server = await serveFolder(BUILT);
});
afterAll(() => server?.close());

test('the manual builds, with every link valid and every example free of warnings', () => {
  expect(build.output).toContain('All internal links are valid');
  expect(build.output).not.toMatch(/:\d+:\d+: (warning|error)/);
  expect(build.status).toBe(0);
});

test('it opens on a wizard that leads to a feature’s page', async () => {
  const tab = await openPage(server.url);
  expect(await axeViolations(tab)).toEqual([]);
  for (const name of ['Connect my pages', 'docs folder'])
    await tab.getByRole('button', { name }).click();
  await tab.locator('[data-part="result"]').getByRole('link').click();
  await tab.waitForURL('**/guides/wikilinks/');
  expect(await tab.locator('[data-wayfinder="backlinks"] a').allInnerTexts()).toContain(
    'Getting started',
  );
});

test('no page scrolls sideways at 360 px', async () => {
  const tab = await openPage(server.url, { viewport: { width: 360, height: 700 } });
  const pages = globSync('**/index.html', { cwd: BUILT });
  expect(pages.length).toBeGreaterThan(15);
  for (const path of pages) {
    await tab.goto(`${server.url}/${path}`);
    await hydrated(tab);
    expect([path, await scrollsSideways(tab)]).toEqual([path, false]);
  }
});

describe('the personal tutorial', () => {
  const open = (rest = '', options = {}) =>
    openPage(`${server.url}/examples/tutorial/${rest}`, { userAgent: 'Linux', ...options });
  const shownText = async (tab) =>
    (await tab.locator('.sl-markdown-content').innerText()).split('The source')[0];
  const contents = (tab) => tab.locator('starlight-toc a:visible').allInnerTexts();
  const chosen = (tab, name) => tab.getByRole('radio', { name, exact: true }).isChecked();

  test('follows a reader at the keyboard, in its text, steps, contents and copy buttons', async () => {
    const tab = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
    const steps = () => tab.locator('.sl-steps > li:visible').count();
    expect([await steps(), await contents(tab)]).toEqual([
      3,
      ['Overview', 'Create the project', 'Keep it running', 'Check your work', 'The source'],
    ]);
    await tab.getByRole('radio', { name: 'Linux' }).focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'Tab', 'ArrowRight', 'Tab'])
      await tab.keyboard.press(key);
    await tab.keyboard.type('teapot');

    const text = await shownText(tab);
    expect(text).not.toMatch(/my-app|\{\{|systemd|a terminal|For Windows/);
    for (const words of [
      'Open PowerShell,',
      '%APPDATA%\\kettle',
      'pnpm add',
      'pnpm exec kettle list shows teapot',
      'Does teapot answer?',
    ])
      expect(text).toContain(words);
    expect([await steps(), await contents(tab)]).toEqual([
      4,
      ['Overview', 'Install the driver', 'Create the project', 'Check your work', 'The source'],
    ]);
    await tab.locator('.sl-steps .copy button').first().click();
    expect(await tab.evaluate(() => navigator.clipboard.readText())).toBe(
      'pnpm create kettle teapot\ncd teapot',
    );
    await tab.getByRole('button', { name: 'No', exact: true }).click();
    expect(await tab.locator('[data-part="breadcrumb"]').last().innerText()).toContain(
      'Does teapot',
    );
    expect(await shownText(tab)).toContain('pnpm exec kettle log teapot');
    expect(tab.url()).not.toContain('teapot');

    await tab.getByRole('tab', { name: 'Yarn' }).click();
    await tab.goto(`${server.url}/examples/tutorial/`);
    await expect.poll(() => shownText(tab)).toContain('yarn create kettle teapot');
  });

  test('a click on a typed value leads to its field, and a double click selects it', async () => {
    const tab = await open();
    const value = tab.locator('p [data-typed]').first();
    const isEditing = () => tab.getByRole('textbox').evaluate((field) => field.matches(':focus'));
    await tab.clock.install();
    await value.dblclick({ position: { x: 4, y: 8 } });
    await tab.clock.runFor(1000);
    expect([await isEditing(), await tab.evaluate(() => `${getSelection()}`)]).toEqual([
      false,
      'my',
    ]);
    await value.click();
    await tab.clock.runFor(1000);
    expect(await isEditing()).toBe(true);
  });

  test('a link or a search for hidden text selects the answers that show it', async () => {
    const tab = await open('#install-the-driver');
    await expect.poll(() => chosen(tab, 'Windows')).toBe(true);
    await tab.getByRole('radio', { name: 'Linux' }).check();
    expect(tab.url()).not.toContain('#');

    // A link to a piece of text opens hidden content in the same way as the browser's Find.
    const found = await open('#:~:text=approve');
    await expect.poll(() => chosen(found, 'pnpm')).toBe(true);
    await found.goto(`${found.url().split('#')[0]}#:~:text=launchd`);
    await expect.poll(() => chosen(found, 'macOS')).toBe(true);
    expect(await shownText(found)).toMatch(/pnpm approve-builds[^]*launchctl/);
  });

  test('without JavaScript, every section is shown under its condition', async () => {
    const text = await shownText(await open('', { javaScriptEnabled: false }));
    expect(text).toMatch(/For Windows \(Your system\):\s+Install the driver/);
    expect(text).toMatch(/For pnpm \(Package manager\):[^]*systemd[^]*launchd/);
    expect(text).toContain('npm create kettle my-app');
  });

  test.each(['light', 'dark'])(
    'axe finds nothing at 360 px in the %s theme',
    async (colorScheme) => {
      const tab = await open('', { colorScheme, viewport: { width: 360, height: 700 } });
      await tab.getByRole('textbox').fill('a-long-name-'.repeat(6));
      await expect.poll(() => axeViolations(tab)).toEqual([]);
      expect(await scrollsSideways(tab)).toBe(false);
    },
  );
});
