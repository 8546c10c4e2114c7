import { createRequire } from 'node:module';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';

let browser;
afterAll(async () => (await browser)?.close());

/** Opens a page in a fresh profile for this test, which fails if the page throws. */
export async function openPage(url, contextOptions = {}) {
  const context = await (
    await (browser ??= launchChromium())
  ).newContext({
    // Playwright waits for each animation to end before it clicks.
    reducedMotion: 'reduce',
    ...contextOptions,
  });
  const errors = [];
  context.on('weberror', (error) => errors.push(error.error().message));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  if (contextOptions.javaScriptEnabled !== false) await hydrated(page);
  return page;
}

export const hydrated = (page) =>
  page.waitForFunction(() => !document.querySelector('astro-island[ssr][client="load"]'));

/** What axe finds in the page's content. */
export async function axeViolations(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() => window.axe.run('main'));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
