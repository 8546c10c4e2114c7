import { globSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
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
