import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { axeViolations, openPage, scrollsSideways } from '../support/browser.ts';
import { scriptsOf } from '../support/serve.ts';
import { createSite, page } from '../support/site.ts';

const HOSTILE = '<img src=x onerror="throw 1"> & $&';
const PHONE = { viewport: { width: 360, height: 640 } };
const TITLES = [
  'WWWWWWWWWWWWWWWWWWWWWWWWWWWW',
  'How to rotate keys without any downtime at all',
  'دليل الإعداد (جديد)',
  'Short',
];
const neighbours = Array.from({ length: 14 }, (_, n) => [
  `notes/n${n}.md`,
  page(`${TITLES[n % 4]} ${n}`, 'See [[hub]].'),
]);

const site = createSite('discovery', {
  base: '/docs',
  options: '{ links: { previews: true, graph: true }, tags: true }',
  starlight: `locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'Français' } }`,
  docs: {
    ...Object.fromEntries(neighbours),
    'index.md': page(
      'Home',
      'Read [[hub]], [[hub#Déjà vu|a section]], [[hostile]] and [the pay scale](/docs/staff/).\n\nSee [[hub#^block|one block]].',
      'tags: [Guides/Setup, 日本語, 🎉, C#]\n',
    ),
    'hub.md': page(
      'Hub',
      'The [[n0]] opening.\n\n## Déjà vu\n\nThe section’s text.\n\nThe block’s text. ^block',
      'tags: guides\n',
    ),
    'hostile.md': page(HOSTILE, '[[hub]]', `description: '${HOSTILE}'\ntags: ['${HOSTILE}']\n`),
    'map.mdx': page(
      'Map',
      `import Graph from 'starlight-wayfinder/components/Graph.astro';\n\n<Graph scope="site" />\n\n<Graph />\n\n[[hub]]`,
    ),
    'staff.md': page(
      'Staff',
      'CANARY [[hub]]\n\n## CANARY',
      'tags: [guides, CANARY]\nwayfinder: { private: true }\n',
    ),
    'fr/tags/guides.md': page('Les guides', 'Une introduction.'),
    'draft.md': page('CANARY', 'CANARY [[hub]]', 'tags: [CANARY]\ndraft: true\n'),
  },
});

let url;
beforeAll(async () => {
  await site.build();
  url = await site.serve();
});

const cardOf = (tab) => tab.locator('[data-wayfinder="preview"]');
const linkOf = (tab, name) => tab.locator('.sl-markdown-content p').getByRole('link', { name });

test('a preview opens on hover, can be hovered, and costs under 2 kB of script and no page', async () => {
  const tab = await openPage(url);
  const scripts = [...(await scriptsOf(tab))].filter(([path]) =>
    site.read(path.replace('/docs/', '')).includes('wayfinder'),
  );
  expect(scripts).toHaveLength(1);
  expect(scripts[0][1]).toBeLessThan(2000);

  const requests = [];
  tab.on('request', (request) => requests.push(request.url()));
  await linkOf(tab, 'hub').hover();
  await cardOf(tab).hover();
  await tab.waitForTimeout(400);
  expect(await cardOf(tab).innerText()).toBe('Hub\nThe n0 opening.');
  expect(requests).toEqual([`${url}/wayfinder/previews/hub.json`]);
  await tab.mouse.move(0, 0);
  await cardOf(tab).waitFor({ state: 'detached' });
});

test('it opens on focus, stays in the viewport, shows text as text, and closes on Escape', async () => {
  const tab = await openPage(url, PHONE);
  await linkOf(tab, 'hub').focus();
  await tab.keyboard.press('Tab');
  await expect
    .poll(() => cardOf(tab).allInnerTexts())
    .toEqual(['Hub\nDéjà vu\nThe section’s text.']);
  expect(await linkOf(tab, 'a section').getAttribute('aria-describedby')).toBe('wayfinder-preview');
  await tab.keyboard.press('Tab');
  await expect.poll(() => cardOf(tab).allInnerTexts()).toEqual([`${HOSTILE}\n${HOSTILE}`]);
  const { x, y, width, height } = await cardOf(tab).boundingBox();
  expect(Math.min(x, y, 360 - x - width, 640 - y - height)).toBeGreaterThanOrEqual(0);
  await tab.keyboard.press('Escape');
  expect(await tab.locator('[data-wayfinder="preview"], [aria-describedby]').count()).toBe(0);
});

test('a link to a block previews that block', async () => {
  const tab = await openPage(url);
  await linkOf(tab, 'one block').hover();
  await expect.poll(() => cardOf(tab).allInnerTexts()).toEqual(['Hub\nThe block’s text.']);
});

test('a tap simply follows the link', async () => {
  const tab = await openPage(url, { ...PHONE, hasTouch: true });
  await linkOf(tab, 'hub').tap();
  await tab.waitForURL(`${url}/hub/`);
  expect(await cardOf(tab).count()).toBe(0);
});

test.each([
  ['hub', 1],
  ['map', 2],
])(
  'the graphs of /%s/ fit a phone, and no label overlaps another or leaves its drawing',
  async (path, count) => {
    const tab = await openPage(`${url}/${path}/`, PHONE);
    const drawings = tab.locator('[data-wayfinder="graph"] svg');
    expect(await drawings.count()).toBe(count);
    const faults = await drawings.evaluateAll((all) =>
      all.flatMap((svg) => {
        const frame = svg.getBoundingClientRect();
        const labels = [...svg.querySelectorAll('text')]
          .filter((text) => text.getClientRects().length > 0)
          .map((text) => [text.textContent, text.getBoundingClientRect()]);
        const overlap = (a, b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return labels
          .filter(
            ([, box], n) =>
              box.left < frame.left ||
              box.right > frame.right ||
              labels.slice(n + 1).some(([, other]) => overlap(box, other)),
          )
          .map(([text]) => text);
      }),
    );
    expect(faults).toEqual([]);
    expect(await scrollsSideways(tab)).toBe(false);
    expect(await axeViolations(tab)).toEqual([]);
  },
);

test.each([360, 520, 1280])(
  'at %i px with no script, the site’s graph fits the screen and names a page on hover or focus',
  async (width) => {
    const viewport = { width, height: 640 };
    const tab = await openPage(`${url}/map/`, { viewport, javaScriptEnabled: false });
    const graph = tab.getByRole('navigation', { name: 'Link graph of the site' });
    const picture = await graph.locator('svg').boundingBox();
    expect(picture.x + picture.width).toBeLessThanOrEqual(width);
    expect(picture.height).toBeLessThan(viewport.height - 64);
    const hub = graph.getByRole('link', { name: 'Hub' }).locator('text');
    expect((await hub.boundingBox()).height).toBeGreaterThanOrEqual(11);
    expect(await graph.getByRole('listitem').allInnerTexts()).toEqual(['notes/', '/']);

    const unlabelled = graph.locator('[data-part="node"]:not([data-label]) a').first();
    const label = unlabelled.locator('text');
    expect(await label.isVisible()).toBe(false);
    await unlabelled.locator('circle').hover();
    expect(await label.isVisible()).toBe(true);
    await tab.mouse.move(0, 0);
    await unlabelled.focus();
    expect(await label.isVisible()).toBe(true);

    await graph.getByRole('link', { name: 'Skip the graph' }).press('Enter');
    await tab.keyboard.press('Tab');
    expect(await tab.locator('[data-scope="page"] a:focus').count()).toBe(1);
  },
);

test('the graph and the folded backlinks work with no script', async () => {
  const tab = await openPage(`${url}/hub/`, { javaScriptEnabled: false });
  const backlinks = tab.getByRole('navigation', { name: 'Linked from' });
  expect(await backlinks.getByRole('link').count()).toBe(6);
  await backlinks.getByText('Show 11 more').press('Enter');
  expect(await backlinks.getByRole('link').count()).toBe(17);
  await tab.getByRole('link', { name: 'Home: links to this page' }).click();
  await tab.waitForURL(`${url}/`);
});

test('the stylesheet of backlinks is under 1 kB gzipped', () => {
  expect(gzipSync(readFileSync('dist/components/Backlinks/styles.css')).length).toBeLessThan(1000);
});

test('every tag leads to its page, in each locale', async () => {
  const tab = await openPage(`${url}/fr/`, PHONE);
  const hrefs = await tab
    .locator('[data-wayfinder="tags"] a')
    .evaluateAll((all) => all.map(({ href }) => href));
  const titles = [];
  for (const href of hrefs) {
    await tab.goto(href);
    titles.push(await tab.locator('h1').innerText());
  }
  expect(titles.map((title) => title.replace(/^Étiquette\s: /, ''))).toEqual([
    'guides/Setup',
    '日本語',
    '🎉',
    'C#',
  ]);
  await tab.goto(`${url}/tags/`);
  expect(await tab.locator('[data-part="tag"]').allInnerTexts()).toContain(`${HOSTILE} 1`);
  expect(await axeViolations(tab)).toEqual([]);
  await tab.getByRole('link', { name: 'guides 2' }).click();
  await tab.waitForURL(`${url}/tags/guides/`);
  expect(await tab.locator('[data-part="pages"] a').allInnerTexts()).toEqual(['Home', 'Hub']);
});

test('an author’s page at a tag’s URL is followed by the tagged pages', async () => {
  const tab = await openPage(`${url}/fr/tags/guides/`, PHONE);
  expect(await tab.locator('h1').innerText()).toBe('Les guides');
  const list = tab.locator('.sl-markdown-content > p ~ [data-wayfinder="tag-section"]');
  expect(await list.locator('[data-part="pages"] a').allInnerTexts()).toEqual(['Home', 'Hub']);
  expect(await axeViolations(tab)).toEqual([]);
});

test('nothing of a draft or a private page is in another file', () => {
  const files = globSync('**/*.{html,json,js,md,txt}', { cwd: join(site.root, 'dist') });
  const leaking = files.filter((file) => /canary/i.test(file + site.read(file)));
  expect(leaking.sort()).toEqual(['fr/staff/index.html', 'staff/index.html']);
});
