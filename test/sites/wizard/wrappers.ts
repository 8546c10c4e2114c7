import { expect, test } from 'vitest';
import { openPage } from '../../support/browser.ts';
import { addedScriptBytes } from '../../support/serve.ts';
import { answer, current, headingOf } from './support.ts';

const MOUNTS = [
  'bare-load',
  'bare-only',
  'defined-visible',
  'defined-only',
  'direct-only',
  'with-slot',
];

/** A site's own components around ours. */
export function testWrappers(built, isThorough) {
  test.each(isThorough ? MOUNTS : MOUNTS.slice(0, 2))('%s matches a direct mount', async (name) => {
    const { url } = built();
    const tab = await openPage(`${url}/at/${name}/`);
    await tab.waitForSelector('astro-island:not([ssr]) .wf-tree');
    expect(await current(tab).locator('.wf-heading code').innerText()).toBe('cli');
    await answer(tab, 'The cli tool');
    expect(new URL(tab.url()).search).toBe('?start.start=the-cli-tool');
    expect(await current(tab).getByRole('link').getAttribute('href')).toBe('/docs/at/plain/');
    await tab.getByRole('button', { name: 'Von vorn' }).click();
    await answer(tab, 'No');
    expect(await current(tab).locator('.expressive-code').isVisible()).toBe(true);
  });

  // A site with several wrappers, or with the parts, has its scripts split into more files.
  test.runIf(!isThorough).each(MOUNTS.slice(0, 2))(
    '%s adds at most 19 kB of script',
    async (name) => {
      const { url } = built();
      const tab = await openPage(`${url}/${name}/`);
      await tab.waitForSelector('astro-island:not([ssr]) .wf-tree');
      // That page has the script of a code block too.
      const bytes = await addedScriptBytes(tab, await openPage(`${url}/code/`));
      expect(bytes).toBeLessThanOrEqual(19_000);
    },
  );

  if (!isThorough) return;

  test('a wrapper around another component gets links and labels too', async () => {
    const tab = await openPage(`${built().url}/at/tasks/`);
    expect(await tab.getByRole('link', { name: 'this' }).getAttribute('href')).toBe(
      '/docs/at/plain/',
    );
    expect(await tab.getByRole('button', { name: /Zurücksetzen/i }).count()).toBe(1);
  });

  test('a wizard made of the parts lines up and keeps focus', async () => {
    const tab = await openPage(`${built().url}/at/parts/`);
    const [first, second] = await Promise.all(
      (await tab.locator('.wf-option').all()).map((each) => each.boundingBox()),
    );
    expect([second.y, second.height]).toEqual([first.y, first.height]);
    const focused = () => tab.evaluate(() => document.activeElement.textContent);
    await answer(tab, 'No');
    expect([await focused(), await current(tab).locator('.wf-sentiment').innerText()]).toEqual([
      'Guide',
      'Ergebnis',
    ]);
    expect(await current(tab).locator('pre, li').allInnerTexts()).toEqual([
      'rm -r .cache\nnpm ci',
      '<b>the log</b>',
      'the port',
    ]);
    await tab.locator('[data-part="breadcrumb"] button').click();
    expect([await focused(), await headingOf(tab)]).toEqual(['Is it the cli?', 'Is it the cli?']);
  });

  test('a wizard with no client: directive gets a warning, and no other does', () => {
    const warned = built().log.match(/src\/[\w/-]*\.mdx(?=.*has no client: directive)/g);
    expect(new Set(warned)).toEqual(new Set(['src/content/docs/not-hydrated.mdx']));
  });
}
