import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, openPage, scrollsSideways } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

const png = await sharp({ create: { width: 600, height: 400, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();

const LINKS =
  'Go to [[old]], [[new]], [[Titled#Two: parts|*there*]] and [[titled#^fact]].\n\n![[pic.png|300]]';
const docs = {
  'from-md.md': page('From MD', LINKS, 'smartlink: { usePageTitle: true }\n'),
  'from-mdx.mdx': page('From MDX', `${LINKS}\n\n## With [[old]]`),
  'guides/old.md': page('Old'),
  'guides/titled.mdx': page('Titled', '## Two: parts\n\nA fact. ^fact'),
  'guides/pic.png': png,
  'quiet.md': page('Quiet', '[Placed](/docs/placed/).', 'smartlink: { backlinks: false }\n'),
  'placed.mdx': page(
    'Placed',
    `import Backlinks from 'starlight-wayfinder/components/Backlinks.astro';\n\n<Backlinks />\n\nLast, [[quiet]].`,
  ),
};
const EDITS = {
  'guides/old.md': null,
  'api/new.md': page('Brand new', 'Back to [[from-md]].'),
  'guides/titled.mdx': null,
  'moved/titled.mdx': page('Retitled', '## Two: parts\n\nA fact. ^fact'),
};

const contentOf = (html) => /class="sl-markdown-content">([^]*?)<footer/.exec(html)?.[1] ?? '';
const backlinksOf = (html) =>
  [
    ...(/<nav [^<>]*data-wayfinder="backlinks"[^]*?<\/nav>/.exec(html)?.[0] ?? '').matchAll(
      /href="(.*?)"/g,
    ),
  ].map(([, href]) => href);

function expectFirstLinks(html) {
  expect(html).toMatch(
    /<a href="\/docs\/guides\/old\/" class="wikilink">old<\/a>, <span class="broken-link">\[\[new\]\]<\/span>/i,
  );
  expect(html).toContain(
    '<a href="/docs/guides/titled/#two-parts" class="wikilink"><em>there</em></a>',
  );
  expect(html).toContain('href="/docs/guides/titled/#%5Efact"');
  expect(html).toMatch(
    /<img (?=[^>]*src="\/docs\/_astro\/pic)(?=[^>]*width="300")(?=[^>]*height="200")/,
  );
}

function expectEditedLinks(html) {
  expect(html).toContain(
    '<span class="broken-link">[[old]]</span>, <a href="/docs/api/new/" class="wikilink">Brand new</a>',
  );
  expect(html).toContain('href="/docs/moved/titled/#%5Efact" class="wikilink">Retitled</a>');
  expect(backlinksOf(html)).toEqual(['/docs/api/new/']);
}

describe('on Sätteri', () => {
  let site, log;
  beforeAll(async () => {
    site = createSite('links', {
      docs: {
        ...docs,
        'draft.md': page('Draft', '[[old]]', 'draft: true\n'),
        'fr/page.md': page('Page', 'Voir [[old]].'),
      },
      base: '/docs',
      starlight: `locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'French' } },
        components: { MarkdownContent: './src/Content.astro' },`,
      files: {
        'src/Content.astro': '<div class="sl-markdown-content"><slot /></div><p>Overridden</p>',
      },
    });
    log = await site.build();
  });

  test('links, anchors and images are right in .md and .mdx, beside an override', () => {
    for (const name of ['from-md', 'from-mdx']) expectFirstLinks(site.read(`${name}/index.html`));
    expect(site.read('from-mdx/index.html')).toMatch(/id="with-old"[^]*Overridden/);
    expect(site.read('guides/titled/index.html')).toContain('<span id="^fact"></span>A fact.</p>');
    expect(log.match(/from-md.md:6:16: warning: No page is named "new"/g)).toHaveLength(1);
  });

  test('a fallback page links within the reader’s locale, and backlinks stay in theirs', () => {
    expect(contentOf(site.read('fr/from-md/index.html'))).toContain('href="/docs/fr/guides/old/"');
    expect(backlinksOf(site.read('guides/old/index.html'))).toEqual([
      '/docs/from-md/',
      '/docs/from-mdx/',
    ]);
    expect(backlinksOf(site.read('fr/guides/old/index.html'))).toEqual(['/docs/fr/page/']);
    expect(site.read('fr/guides/old/index.html')).toContain('Pages qui mènent ici');
  });

  test('a page can turn its backlinks off, or place them', () => {
    expect(site.read('quiet/index.html')).not.toContain('Linked from');
    expect(contentOf(site.read('placed/index.html')).match(/<nav|Last/g)).toEqual(['<nav', 'Last']);
  });

  test('backlinks pass axe, fit 360 px and bring no script', async () => {
    const tab = await openPage(`${await site.serve()}/guides/old/`, {
      colorScheme: 'dark',
      viewport: { width: 360, height: 700 },
    });
    expect(
      await tab.locator('[data-wayfinder="backlinks"][data-pagefind-ignore] p').first().innerText(),
    ).toMatch(/^Go to Old, \[\[new\]\], there/);
    expect([await axeViolations(tab), await scrollsSideways(tab)]).toEqual([[], false]);
    expect(await tab.locator('main script').count()).toBe(0);
  });

  test('unchanged pages are right on a build with a warm cache', async () => {
    site.writeDocs(EDITS);
    const warm = await site.build();
    expect(warm).not.toContain('Clearing content store');
    expectEditedLinks(site.read('from-md/index.html'));
    expect(warm).toContain('from-md.md:6:7: warning: No page is named "old"');
  });
});

test('unchanged pages are right under astro dev', async () => {
  const site = createSite('links-dev', { docs, base: '/docs' });
  const dev = await site.dev();
  expect(await dev.text('/from-md/')).toContain('href="/docs/guides/old/" class="wikilink"');
  site.writeDocs(EDITS);
  await expect.poll(async () => expectEditedLinks(await dev.text('/from-md/')) ?? true).toBe(true);
  expect(contentOf(await dev.text('/from-mdx/'))).toContain('href="/docs/api/new/"');

  site.writeDocs({ 'guides/pic.png': null, 'images/pic.png': png });
  await expect.poll(() => dev.text('/from-md/')).toMatch(/<img [^>]*images(%2F|\/)pic\.png/);
});

test('on unified, starlight-links-validator finds every wikilink valid', async () => {
  const site = createSite('links-unified', {
    docs,
    base: '/docs',
    processor: 'unified',
    imports: `import validator from 'starlight-links-validator';`,
    plugins: 'validator()',
    dependencies: ['starlight-links-validator'],
  });
  expect(await site.build()).toContain('All internal links are valid');
  for (const name of ['from-md', 'from-mdx']) expectFirstLinks(site.read(`${name}/index.html`));
});
