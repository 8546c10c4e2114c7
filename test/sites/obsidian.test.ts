import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { gardenVault } from '../obsidian/garden.ts';
import { readTree } from '../obsidian/support.ts';
import { axeViolations, openPage, scrollsSideways } from '../support/browser.ts';
import { corpus } from '../support/corpus.ts';
import { createSite, page as docsPage } from '../support/site.ts';

const options = `{ obsidian: { vault: 'vault', output: 'notes' } }`;
const gardenOptions = `{ obsidian: { vault: 'vault', properties: ['up'] } }`;
// Bundling Mermaid would take longer than the rest of the build, so the browser is given a ready copy.
const MERMAID = join(import.meta.dirname, '../../node_modules/mermaid/dist');
const withMermaid = {
  imports: `import mermaid from 'astro-mermaid';`,
  integrations: `mermaid({ enableLog: false }), {
    name: 'ready-mermaid',
    hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ vite: { plugins: [{
      name: 'ready-mermaid',
      enforce: 'pre',
      resolveId: (id) => id === 'mermaid' ? { id: '/mermaid/mermaid.esm.min.mjs', external: 'absolute' } : null,
    }] } }) },
  }`,
};
// With no MDX page, nothing but our own mark makes Astro collect our stylesheets for the head.
const docs = { 'index.md': docsPage('Home', '') };

describe.each([
  ['satteri', '/docs'],
  ['unified', ''],
])('a vault built with %s', (processor, base) => {
  let site, log, url;
  beforeAll(async () => {
    const files = await gardenVault();
    site = createSite(`obsidian-${processor}`, {
      options: gardenOptions,
      docs,
      files,
      processor,
      base,
      ...withMermaid,
    });
    log = await site.build();
    url = await site.serve();
  });
  const openTour = (settings) => openPage(`${url}/notes/tour/`, settings);

  test('warns by the lines of the vault, and leaks nothing', () => {
    expect(log).toMatch(/vault\/Tour\.md:19:\d+: warning: The vault has no "Nowhere"/);
    expect(log).toContain('"files/cut.png" is damaged');
    expect(JSON.stringify(readTree(join(site.root, 'dist')))).not.toContain('CANARY');
  });

  test('has links that reach their pages and ids', async () => {
    const page = await openTour();
    const hrefs = await page
      .locator('.sl-markdown-content p:first-child a[href*="/notes/"]')
      .evaluateAll((links) => links.slice(0, 5).map((link) => link.href));
    const reached = [];
    for (const href of hrefs) {
      await page.goto(href);
      const { hash } = new URL(href);
      const target = hash ? page.locator(':target').locator('..') : page.locator('h1');
      reached.push((await target.textContent()).slice(0, 6) + hash.replace(/^#mixing.*/, ''));
    }
    expect(reached).toEqual(['Mixing', 'Draina#drainage-1', 'Loam i#%5Eph', 'C++', 'C']);
  });

  test('feeds the backlinks', () => {
    const backlinks = site
      .read('notes/raised-beds/soil/index.html')
      .split('data-wayfinder="backlinks"')[1];
    expect(backlinks).toContain(`href="${base}/notes/tour/"`);
  });

  test('gives each odd heading the id that its link expects', () => {
    const html = site.read('notes/headings/index.html').split('sl-markdown-content').at(-1);
    const headings = html.match(/<h2 .*?<\/h2>/g);
    const reached = html
      .match(/(?<=<li><a href="#)[^"]+/g)
      .map((id) => headings.findIndex((each) => each.includes(` id="${decodeURIComponent(id)}"`)));
    expect(reached).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });

  test('shows callouts, highlights, embeds and media', async () => {
    const page = await openTour();
    const text = (selector) => page.locator(selector).allTextContents();
    expect(await text('h1')).toEqual(['A tour of the garden']);
    expect(await page.getByLabel('Frost in May nights').count()).toBe(1);
    expect(await text('mark')).toEqual(['watered at dawn']);
    expect(await text('.starlight-aside--caution aside p:not([class])')).toEqual([
      'Old sheets do well.',
    ]);
    expect(await text('ol > li > aside .starlight-aside__title p')).toEqual(['Done by noon']);
    expect(await text('ol > li > .wf-embed > p')).toEqual(['Loam is best. Keep the pH near 6.5.']);
    expect((await text('.footnotes li')).join()).toMatch(/Unless it rains.*Longer on clay/s);
    expect((await text('.sl-markdown-content')).join()).toContain('a link is [[Soil]].');
    expect(await text('p > strong')).toEqual(['Below the picture.']);

    expect(await page.getByText('Grit').isVisible()).toBe(false);
    await page.locator('summary', { hasText: 'Why' }).press('Enter');
    expect(await page.getByText('Grit').isVisible()).toBe(true);

    expect(await page.getByAltText('Stretched').boundingBox()).toMatchObject({
      width: 240,
      height: 60,
    });
    const sources = await page
      .locator('main :is(img, audio, iframe)')
      .evaluateAll((all) => all.map(({ src }) => src));
    const statuses = await Promise.all(sources.map(async (source) => (await fetch(source)).status));
    expect(statuses).toEqual(Array(6).fill(200));

    await page.getByRole('button', { name: 'Yes' }).click();
    expect(await page.locator('[data-part="result"]').textContent()).toContain('Water it');
  });

  test('redirects an alias', async () => {
    const page = await openPage(`${url}/notes/old-tour/`, { javaScriptEnabled: false });
    await page.waitForURL(`${url}/notes/tour/`);
    expect(await page.title()).toContain('A tour of the garden');
  });

  /** Opens the note with math and media. No request leaves the machine, and `remote` lists those tried. */
  async function openSowing(settings) {
    const page = await openPage(`${url}/notes/`, settings);
    const remote = [];
    await page.route(/^https:/, (route) => {
      remote.push(route.request().url());
      return route.fulfill({ contentType: 'text/html', body: 'The player' });
    });
    await page.route('**/mermaid/**', (route) =>
      route.fulfill({ path: join(MERMAID, route.request().url().split('/mermaid/')[1]) }),
    );
    await page.locator('.wf-contents').getByRole('link', { name: 'Sowing' }).click();
    await page.waitForURL(`${url}/notes/sowing-guide/`);
    return { page, remote };
  }

  test('redirects a former URL, and an alias of a name that is not ASCII', async () => {
    const page = await openPage(`${url}/notes/sowing/`, { javaScriptEnabled: false });
    await page.waitForURL(`${url}/notes/sowing-guide/`);
    await page.goto(`${url}/notes/coffee/`);
    await page.waitForURL(`${url}/notes/caf%C3%A9/`);
    expect(await page.title()).toContain('Café');
  });

  test('typesets math, and loads its styles only where there is some', () => {
    const sheets = (path) =>
      Array.from(site.read(path).matchAll(/href="[^"]*?(\/_astro\/[^"]*\.css)"/g), ([, file]) =>
        site.read(file),
      ).join();
    const html = site.read('notes/sowing-guide/index.html');
    expect(html.match(/<math/g)).toHaveLength(2);
    expect(html).toContain('for $5 or $6.');
    expect(html + sheets('notes/sowing-guide/index.html')).toContain('.wf-math');
    expect(site.read('notes/tour/index.html') + sheets('notes/tour/index.html')).not.toContain(
      'wf-math',
    );
    expect(site.read('notes/c/index.html').split('data-wayfinder="backlinks"')[1]).toContain(
      '/notes/sowing-guide/',
    );
  });

  test('shows icons, Mermaid, block links and a player that waits for a click', async () => {
    const { page, remote } = await openSowing({ colorScheme: 'dark' });
    expect(log).not.toMatch(/no-mermaid-renderer|"Home"/);
    await page.locator('pre.mermaid svg').getByText('Sprout').waitFor();

    const icon = page.locator('p .wf-media-text-color');
    expect(await icon.evaluate((each) => getComputedStyle(each).filter)).toContain('invert');
    expect((await icon.locator('..').boundingBox()).height).toBeLessThan(60);

    await page.getByRole('link', { name: '^rows' }).click();
    expect(await page.locator(':target + table').count()).toBe(1);

    expect(remote).toEqual([]);
    const frame = page.frameLocator('iframe[title="Pruning"]');
    await frame.getByRole('link', { name: 'Play: Pruning' }).press('Enter');
    await frame.getByText('The player').waitFor();
    expect(remote).toEqual(['https://www.youtube-nocookie.com/embed/aaaaaaaaaaa?autoplay=1']);
  });

  test('wraps a long property on a phone', async () => {
    const { page } = await openSowing({ viewport: { width: 360, height: 700 } });
    expect(await page.locator('.wf-properties td').innerText()).toContain('longlong');
    expect(await scrollsSideways(page)).toBe(false);
  });

  test.each(['light', 'dark'])('is accessible on a phone in the %s theme', async (colorScheme) => {
    const page = await openTour({ colorScheme, viewport: { width: 360, height: 700 } });
    expect(await axeViolations(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  });
});

test('the dev server follows saves, renames, aliases and deletions', async () => {
  const files = { 'vault/a.md': '![[b]]', 'vault/b.md': 'first words' };
  const site = createSite('obsidian-dev', { options, docs, files, base: '/docs' });
  const server = await site.dev();
  // Astro keeps stale routes if a request is under way as its content changes, so none is made.
  const stored = () =>
    expect.poll(() => readFileSync(join(site.root, '.astro/data-store.json'), 'utf8'));
  await expect.poll(() => server.text('/notes/a/')).toContain('first words');
  // The site has no MDX page, so this depends on our own mark too.
  expect(await server.text('/notes/a/')).toMatch(/<link [^>]*obsidian\/styles\.css[^]*<\/head>/);

  site.write({ 'vault/b.md': 'second words' });
  await stored().not.toContain('first words');
  await expect.poll(() => server.text('/notes/a/')).toContain('second words');

  site.write({
    'vault/b.md': null,
    'vault/c.md': '---\naliases: b\n---\nthird words ![[x.mp3]]',
    'vault/x.mp3': 'ID3',
  });
  await stored().not.toContain('second words');
  const redirect = await fetch(`${server.url}/notes/b/`, { redirect: 'manual' });
  expect(redirect.headers.get('location')).toBe('/docs/notes/c/');
  await expect.poll(() => server.text('/notes/b/')).toContain('third words');
  await expect.poll(() => server.text('/notes/attachments/x.mp3')).toBe('ID3');

  site.write({ 'vault/c.md': null });
  await stored().not.toContain('third words');
  await expect.poll(async () => (await fetch(`${server.url}/notes/c/`)).status).toBe(404);
  await expect.poll(server.output).toContain('vault/a.md:1:1: warning: The vault has no "b"');
  await server.stop();
});

test.skipIf(!corpus)('a real vault builds with every note present', async () => {
  const vault = join(corpus, 'vault-handbook');
  const site = createSite('obsidian-handbook', {
    options: JSON.stringify({ obsidian: { vault, strictref: true } }),
    docs,
  });
  await site.build();
  const notes = readdirSync(vault).filter((name) => name.endsWith('.md'));
  const pages = readdirSync(join(site.root, 'dist/notes')).filter((name) => !name.includes('.'));
  expect(pages).toHaveLength(notes.length);
  expect(site.read('notes/index.html').match(/wf-contents-note"/g)).toHaveLength(notes.length);
});
