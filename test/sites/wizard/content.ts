import { expect, test } from 'vitest';
import { openPage } from '../../support/browser.ts';
import { answer, current, headingOf } from './support.ts';

/** Trees in Markdown, and block Markdown in data. */
export function testContent(built) {
  test.each(['printer', 'printer-mdx'])(
    '%s is a wizard made of the page’s own content',
    async (name) => {
      const { url, site } = built();
      const tab = await openPage(`${url}/${name}/`);
      expect(await tab.locator('starlight-toc a').allInnerTexts()).toEqual([
        'Overview',
        'Before',
        'After',
      ]);
      expect(await current(tab).locator('a[data-part="option"]').getAttribute('href')).toBe(
        '/docs/plain/',
      );
      if (name === 'printer-mdx') {
        await tab.getByRole('tab', { name: 'Two' }).click();
        expect(await current(tab).innerText()).toContain('Second tab');
      }
      await answer(tab, 'Yes');
      expect(await current(tab).locator('.expressive-code pre').innerText()).toContain(
        'printctl restart',
      );
      await answer(tab, 'Still nothing');
      await answer(tab, 'No The panel is dark');
      expect(new URL(tab.url()).search).toBe('?printer.is-the-light-on=no');
      await current(tab).getByRole('combobox').selectOption('Done');
      expect(
        await current(tab).getByRole('status', { name: 'Done', exact: true }).innerText(),
      ).toBe('1/1');
      expect(await tab.locator('.wf-card:visible').count()).toBe(1);
      expect(site.read(`${name}/index.html`)).not.toMatch(
        /props="[^"]*printctl|wf-patch|<p>::result/,
      );
    },
  );

  test.each(['blocks', 'blocks-imported', 'blocks-typed'])(
    '%s shows block Markdown as the page would',
    async (name) => {
      const { url, site } = built();
      const tab = await openPage(`${url}/${name}/`);
      if (name !== 'blocks-typed')
        expect(await current(tab).locator('.starlight-aside').isVisible()).toBe(true);
      await answer(tab, 'No');
      const result = current(tab);
      expect(await result.locator('.expressive-code .ec-line').allInnerTexts()).toEqual([
        'rm -r .cache',
        'npm ci',
      ]);
      expect(await result.locator('li').allInnerTexts()).toEqual(['<b>the log</b>', 'the port']);
      expect(
        await result.locator('ul').evaluate((list) => getComputedStyle(list).paddingLeft),
      ).toBe('40px');
      expect(await result.getByRole('link').getAttribute('href')).toBe('/docs/plain/');
      await expect
        .poll(() => result.locator('img').evaluate((image) => image.naturalWidth))
        .toBe(20);
      expect(site.read(`${name}/index.html`)).not.toMatch(/props="[^"]*ec-line/);
    },
  );

  test('a link to a node’s anchor opens the wizard there', async () => {
    const tab = await openPage(`${built().url}/printer/#done`);
    await expect.poll(() => headingOf(tab)).toBe('Done');
    expect(await tab.locator('[data-part="breadcrumb"]').count()).toBe(0);
    await tab.evaluate(() => (location.hash = 'plug-it-in'));
    await expect.poll(() => headingOf(tab)).toBe('Plug it in');
    await tab.getByRole('button', { name: 'Start from the beginning' }).click();
    expect(await headingOf(tab)).toBe('Is the light on?');
    expect(new URL(tab.url()).hash).toBe('');
  });

  test('without JavaScript, a tree in Markdown reads as the document it was', async () => {
    const tab = await openPage(`${built().url}/printer/`, { javaScriptEnabled: false });
    expect(await tab.locator('.wf-tree h2:visible').allInnerTexts()).toEqual([
      'Is the light on?',
      'Restart the queue',
      'Plug it in',
      'Done',
    ]);
    expect(await tab.getByRole('link', { name: 'Still nothing' }).getAttribute('href')).toBe(
      '#is-the-light-on',
    );
    expect(await tab.getByRole('link', { name: 'It prints now' }).getAttribute('href')).toBe(
      '#done',
    );
    const mail = tab.getByRole('link', { name: 'Write to us' });
    expect(await mail.getAttribute('href')).toBe('mailto:help@example.com?body=');
    expect(await mail.getAttribute('data-href')).toContain('answers');
    expect(await tab.locator('.wf-option:visible, .wf-map:visible').count()).toBe(0);
  });
}
