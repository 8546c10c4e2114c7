import { expect, test } from 'vitest';
import { axeViolations, hydrated, openPage, scrollsSideways } from '../../support/browser.ts';
import { answer, headingOf } from './support.ts';

/** What readers do, and see. */
export function testReading(built) {
  test('a double click answers one question', async () => {
    const tab = await openPage(`${built().url}/chain/`);
    await tab.evaluate(() => {
      // The trail would move the buttons away from under the pointer.
      document.head.append(
        Object.assign(document.createElement('style'), { textContent: '.wf-trail{display:none}' }),
      );
    });
    await tab.locator('.wf-option').first().dblclick();
    expect([...new URL(tab.url()).searchParams]).toHaveLength(1);
    await tab.locator('.wf-option').first().click();
    expect([...new URL(tab.url()).searchParams]).toHaveLength(2);
  });

  test.each([
    ['one', /DecisionTree.*\.js/, 'How often does it change?', 'Yes'],
    ['bare-load', /Bare.*\.js/, 'Guide', 'No'],
  ])('a click on %s before hydration counts once', async (name, script, heading, label) => {
    const tab = await openPage(`${built().url}/plain/`);
    const { promise, resolve } = Promise.withResolvers();
    await tab.route(script, (route) => promise.then(() => route.continue()));
    await tab.goto(`${built().url}/${name}/`, { waitUntil: 'commit' });
    await answer(tab, label);
    expect(await tab.locator('astro-island[ssr]').count()).toBe(1);
    resolve();
    await hydrated(tab);
    await expect.poll(() => headingOf(tab)).toBe(heading);
  });

  test('a shared link scrolls to its wizard', async () => {
    const tab = await openPage(`${built().url}/md/?aside.shared=yes`, {
      viewport: { width: 800, height: 400 },
    });
    const { y } = await tab.locator('aside .wf-tree').boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y).toBeLessThan(300);
  });

  test.each([
    ['printer', 'printctl restart', 'Restart the queue'],
    ['printer', 'Still nothing', 'Restart the queue'],
    ['one', 'That sets the lifetime', 'How often does it change?'],
    ['one', 'in its name', 'Cache it for a year'],
  ])('a link to text in %s, "%s", opens the step that has it', async (name, text, heading) => {
    const tab = await openPage(`${built().url}/${name}/#:~:text=${encodeURIComponent(text)}`);
    await expect.poll(() => headingOf(tab)).toBe(heading);
    expect(await tab.locator('.wf-card:visible, [data-part="breadcrumb"]').count()).toBe(1);
  });

  test('a search result for a tree in YAML opens its node', async () => {
    const { url } = built();
    const tab = await openPage(`${url}/plain/`);
    const found =
      await tab.evaluate(`import('${url}/pagefind/pagefind.js').then(async (pagefind) => {
      const pages = await Promise.all((await pagefind.search('lifetime')).results.map((each) => each.data()));
      return pages.find((each) => each.url.endsWith('/docs/one/')).sub_results[0];
    })`);
    expect(found.title).toBe('How often does it change?');
    await tab.goto(new URL(found.url, url).href);
    await expect.poll(() => headingOf(tab)).toBe(found.title);
  });

  test('print shows where each answer leads, and the reader’s path', async () => {
    const tab = await openPage(`${built().url}/printer/?printer.is-the-light-on=yes`);
    await tab.emulateMedia({ media: 'print' });
    const printed = (await tab.locator('.wf-tree').innerText()).replace(/\s+/g, ' ');
    expect(printed).toContain('Is the light on? Yes Is the light on?');
    expect(printed).toContain(
      'Look at the panel. Yes Continue at: Restart the queue No The panel is dark Continue at: Plug it in It is a scanner Continue at: /',
    );
    expect(printed).toContain('Still nothing Back to: Is the light on?');
  });

  test('a link in a result carries the answers, and a reload keeps the retried ones', async () => {
    const tab = await openPage(`${built().url}/printer/?token=secret`);
    for (const name of ['Yes', 'Still nothing', 'No The panel']) await answer(tab, name);
    await tab.reload();
    await hydrated(tab);
    const href = await tab.getByRole('link', { name: 'Write to us' }).getAttribute('href');
    expect(new URL(href).searchParams.get('body')).toBe(`1. Is the light on? **Yes**
2. Restart the queue **Still nothing**
3. Is the light on? **No**

Result: **Plug it in**

${built().url}/printer/?printer.is-the-light-on=no`);
  });

  test('the map has the author’s indent, and shows details on request', async () => {
    const tab = await openPage(`${built().url}/map/`);
    const branch = tab.locator('[data-branch]').first();
    expect(await branch.evaluate((item) => item.firstElementChild.offsetLeft)).toBe(24);
    const reason = tab.locator('.wf-map').getByText('A shared cache holds one copy');
    expect(await reason.isVisible()).toBe(false);
    await tab.getByLabel('Show details').check();
    expect(await reason.isVisible()).toBe(true);
  });

  test('a tree in Markdown passes axe and fits 360 px', async () => {
    const tab = await openPage(`${built().url}/printer-mdx/#restart-the-queue`, {
      viewport: { width: 360, height: 700 },
    });
    await tab.getByRole('button', { name: 'Show the map' }).click();
    expect(await axeViolations(tab)).toEqual([]);
    expect(await scrollsSideways(tab)).toBe(false);
  });

  test('in <Steps>, our blocks leave the same gap as a code block', async () => {
    const tab = await openPage(`${built().url}/steps/`);
    const gaps = await tab.locator('.sl-steps > li:not(:last-child)').evaluateAll((steps) =>
      steps.map((step) => {
        const block = step.querySelector('.expressive-code, [data-wayfinder]');
        return Math.round(
          step.getBoundingClientRect().bottom - block.getBoundingClientRect().bottom,
        );
      }),
    );
    expect(gaps).toEqual([gaps[0], gaps[0], gaps[0]]);
  });
}
