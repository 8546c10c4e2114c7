import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';
import { CACHE_YAML, fence, treeWithId } from '../support/trees.ts';

const LAYOUT = 'layout: ../Layout.astro\n';

const site = createSite('plain-astro', {
  files: {
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { astro: '*', 'starlight-wayfinder': '*' },
    }),
    'astro.config.mjs': `import mdx from '@astrojs/mdx';
      import wayfinder from 'starlight-wayfinder/astro';
      export default { integrations: [mdx(), wayfinder()] };`,
    'src/content.config.ts': `import { glob } from 'astro/loaders';
      import { defineCollection } from 'astro:content';
      const inFolder = (name) => defineCollection({ loader: glob({ base: './src/content/' + name, pattern: '*.md' }) });
      export const collections = { blog: inFolder('blog'), notes: inFolder('notes') };`,
    'src/content/blog/first.md': page(
      'First',
      `See [[second]], [[About]] and [[aside]] at 10:30am.\n\n${fence('decision-tree', CACHE_YAML)}`,
    ),
    'src/content/blog/second.md': page('Second', 'Text.'),
    'src/content/notes/aside.md': page('Aside', 'No route shows this.'),
    'src/Layout.astro':
      '<!doctype html><html lang="en"><head><title>Blog</title></head><body><main><slot /></main></body></html>',
    'src/pages/blog/[...slug].astro': `---
import { getCollection, render } from 'astro:content';
import Backlinks from 'starlight-wayfinder/components/Backlinks.astro';
import Layout from '../../Layout.astro';
export const getStaticPaths = async () => (await getCollection('blog')).map((post) => ({ params: { slug: post.id }, props: { post } }));
const { Content } = await render(Astro.props.post);
---
<Layout><Content /><Backlinks /></Layout>`,
    'src/pages/about.md': page(
      'About',
      `To [[first]].\n\n${fence('decision-tree', treeWithId('md'))}`,
      LAYOUT,
    ),
    'src/pages/help.mdx': page(
      'Help',
      `To [[first]].\n\n${fence('decision-tree', treeWithId('mdx'))}`,
      LAYOUT,
    ),
    'src/pages/bare.md': page('Bare', fence('decision-tree', treeWithId('bare'))),
    'src/pages/html.txt.js': `import { compiledContent } from './about.md';\nexport const GET = async () => new Response(await compiledContent());`,
  },
});

let log, url;
beforeAll(async () => {
  log = await site.build();
  url = await site.serve();
});

test.each(['blog/first', 'about', 'help', 'bare'])(
  'the wizard at /%s/ is styled and works',
  async (path) => {
    const tab = await openPage(`${url}/${path}/`);
    const option = tab.locator('[data-part="option"]').first();
    expect(await option.evaluate((element) => getComputedStyle(element).borderTopWidth)).toBe(
      '1px',
    );
    await option.click();
    expect(await tab.locator('[data-part="question"]').innerText()).toContain('How often');
    expect(site.read(`${path}/index.html`).match(/<!doctype/gi)).toHaveLength(1);
  },
);

test('wikilinks and backlinks join posts and pages, and other prose is left alone', () => {
  expect(site.read('blog/first/index.html')).toMatch(
    /href="\/blog\/second\/".*href="\/about\/".* at 10:30am\./,
  );
  expect(site.read('blog/first/index.html')).toMatch(/Linked from.*>About<.*>Help</);
  expect(site.read('html.txt')).toMatch(
    /^<p>To <a href="\/blog\/first\/" class="wikilink">first<\/a>.<\/p>\s*<pre><code/,
  );
});

test('a site whose only fences are trees builds no script for the other components', () => {
  const scripts = readdirSync(join(site.root, 'dist/_astro')).join(' ');
  expect(scripts).toMatch(/DecisionTree\.\S+\.js/);
  expect(scripts).not.toMatch(/Checklist|Hierarchy|Selector/);
});

test('a link into a collection whose URLs are unknown says how to give them', () => {
  expect(log).toContain(`Set the option collections: { notes: '/path/[id]/' }.`);
});
