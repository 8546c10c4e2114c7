import { beforeAll, describe, expect, test } from 'vitest';
import { hydrated, openPage } from '../support/browser.ts';
import { createSite, page, startNode, startServer } from '../support/site.ts';
import { CACHE_YAML, fence, treeWithId } from '../support/trees.ts';

const answer = (tab, name) =>
  tab.locator('[data-part="question"]').getByRole('button', { name }).click();
const shown = (tab) => tab.locator('[data-part="question"], [data-part="result"]').innerText();

describe('beside React, the site’s own Solid and Tailwind, other plugins and the ClientRouter', () => {
  let site, url;
  beforeAll(async () => {
    site = createSite('neighbours', {
      dependencies: [
        '@astrojs/react',
        '@astrojs/solid-js',
        'starlight-blog',
        'starlight-image-zoom',
        'starlight-llms-txt',
      ],
      imports: `import react from '@astrojs/react'; import solid from '@astrojs/solid-js';
        import tailwind from '@tailwindcss/vite'; import blog from 'starlight-blog';
        import zoom from 'starlight-image-zoom'; import llms from 'starlight-llms-txt';`,
      plugins: 'blog(), zoom(), llms()',
      integrations: `react({ include: ['**/react/*'] }), solid({ include: ['**/solid/*'] })`,
      starlight: `customCss: ['./src/site.css'], components: { Head: './src/Head.astro', Footer: './src/Footer.astro' },`,
      astro: `site: 'https://example.com', build: { format: 'file' }, vite: { plugins: [tailwind()] },`,
      files: {
        'src/content.config.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
          import { docsSchema } from '@astrojs/starlight/schema';
          import { defineCollection } from 'astro:content';
          import { blogSchema } from 'starlight-blog/schema';
          export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema({ extend: blogSchema }) }) };`,
        'src/site.css': `@layer base, starlight, theme, components, utilities;\n@import 'tailwindcss';`,
        'src/Head.astro': `---\nimport Default from '@astrojs/starlight/components/Head.astro';\nimport { ClientRouter } from 'astro:transitions';\n---\n<Default /><ClientRouter />`,
        'src/Footer.astro': `---\nimport Backlinks from 'starlight-wayfinder/components/Backlinks.astro';\nimport A from './react/Count';\nimport B from './solid/Count';\n---\n<footer><Backlinks /><A client:load /><B client:load /></footer>`,
        'src/react/Count.jsx': `import { useState } from 'react';
          export default function Count() { const [n, set] = useState(0); return <button className="p-10" onClick={() => set(n + 1)}>React {n}</button>; }`,
        'src/solid/Count.jsx': `import { createSignal } from 'solid-js';
          export default function Count() { const [n, set] = createSignal(0); return <button onClick={() => set(n() + 1)}>Solid {n()}</button>; }`,
      },
      docs: {
        'placed.tree.yaml': treeWithId('placed'),
        'pic.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"/>',
        'index.md': page('Home', 'Go to [[tree]].\n\n![[pic.svg|Picture]]'),
        'blog/post.md': page(
          'Post',
          `See [[tree]].\n\n${fence('decision-tree', CACHE_YAML)}`,
          'date: 2026-01-01\n',
        ),
        'tree.mdx': page(
          'Tree',
          `import { DecisionTree } from 'starlight-wayfinder/components';\nimport tree from './placed.tree.yaml';\n\n<DecisionTree client:load tree={tree} />\n\nBack [[Home]].`,
        ),
      },
    });
    await site.build();
    url = await site.serve();
  });

  test('every framework’s island works, and neither’s styles undo the other’s', async () => {
    const tab = await openPage(`${url}/tree.html`);
    const style = (locator, name) =>
      locator.evaluate((element, key) => getComputedStyle(element)[key], name);
    expect(await style(tab.locator('[data-part="option"]').first(), 'borderTopWidth')).toBe('1px');
    expect(await style(tab.getByRole('button', { name: 'React' }), 'paddingTop')).toBe('40px');
    for (const name of ['React', 'Solid']) {
      await tab.getByRole('button', { name }).click();
      await tab.getByRole('button', { name: `${name} 1` }).waitFor();
    }
    await answer(tab, 'Yes');
    expect(await shown(tab)).toContain('How often');
  });

  test('the ClientRouter moves between pages, and leaves moves between answers to the wizard', async () => {
    const tab = await openPage(`${url}/index.html`);
    await tab.evaluate(() =>
      document.addEventListener('astro:after-swap', () => (window.swaps = (window.swaps ?? 0) + 1)),
    );
    const go = async (action, title) => {
      await action;
      await tab.getByRole('heading', { level: 1, name: title }).waitFor();
      await hydrated(tab);
    };
    await go(tab.locator('a.wikilink').click(), 'Tree');
    await answer(tab, 'Yes');
    await answer(tab, 'Never');
    await tab.goBack();
    await expect.poll(() => shown(tab)).toContain('How often');
    expect(await tab.evaluate(() => window.swaps)).toBe(1);

    await go(tab.locator('a.wikilink').click(), 'Home');
    await go(tab.goBack(), 'Tree');
    await expect.poll(() => shown(tab)).toContain('How often');
    expect(await tab.evaluate(() => window.swaps)).toBe(3);
  });

  test('a post gets its wizard, an embed its zoom, and llms.txt the source and real links', () => {
    expect(site.read('blog/post.html')).toContain('data-part="question"');
    expect(site.read('index.html')).toMatch(
      /<starlight-image-zoom-zoomable[^>]*><img [^>]*alt="Picture"/,
    );
    expect(site.read('llms-full.txt')).toMatch(/\[tree\]\(\/tree\.html\)[^]*rootQuestion: shared/);
    expect(site.read('llms-full.txt')).toContain('id: placed');
    expect(site.read('tree.html.md')).toContain('[Home](/index.html)');
  });

  test('backlinks in an override are not shown twice', () => {
    expect(
      site.read('tree.html').match(/(<footer>)?<nav [^>]*data-wayfinder="backlinks"/g),
    ).toEqual([expect.stringMatching(/^<footer>/)]);
  });
});

test('pages are whole when rendered on demand, with the sources gone', async () => {
  const docs = {
    'index.md': page(
      'Home',
      `To [[other#Part]].\n\n${fence('decision-tree src=./cache.tree.yaml')}`,
    ),
    'other.mdx': page('Other', '## Part'),
    'cache.tree.yaml': CACHE_YAML,
  };
  const site = createSite('on-demand', {
    docs,
    imports: `import node from '@astrojs/node';`,
    options: '{ private: [] }',
    starlight: 'prerender: false,',
    astro: `adapter: node({ mode: 'standalone' }),`,
  });
  await site.build();
  site.writeDocs(Object.fromEntries(Object.keys(docs).map((name) => [name, null])));
  const server = await startServer(
    startNode(site.root, ['dist/server/entry.mjs'], { HOST: '127.0.0.1', PORT: '0' }),
  );

  const tab = await openPage(server.url);
  await answer(tab, 'Unsure');
  expect(await shown(tab)).toContain('Cache it briefly');
  expect(await tab.locator('a.wikilink').getAttribute('href')).toBe('/other/#part');
  expect(await server.text('/other/')).toContain('Linked from');
  expect(await server.text('/index.html.md')).toContain('rootQuestion');
  expect(JSON.parse(await server.text('/wayfinder/index.json')).items).toMatchObject([
    { id: 'cache' },
  ]);
});

test('the components work in an Astro site without Starlight', async () => {
  const site = createSite('no-starlight', {
    files: {
      'astro.config.mjs': `import solid from '@astrojs/solid-js';\nexport default { integrations: [solid()] };`,
      'src/content.config.ts': 'export const collections = {};',
      'src/pages/index.astro': `---
import { DecisionTree, Hierarchy } from 'starlight-wayfinder/components';
import Checklist from 'starlight-wayfinder/components/Checklist';
import { defineChecklist } from 'starlight-wayfinder/checklist';
import { defineHierarchy } from 'starlight-wayfinder/hierarchy';
import { parseTree } from 'starlight-wayfinder/tree';
import 'starlight-wayfinder/styles.css';
const tree = parseTree(${JSON.stringify(CACHE_YAML)});
---
<html lang="en"><head><title>Plain</title></head><body><main>
<DecisionTree client:load tree={tree} />
<Hierarchy hierarchy={defineHierarchy({ items: [{ name: 'src', children: ['a.ts'] }] })} />
<Checklist client:load checklist={defineChecklist({ id: 'list', items: ['One'] })} />
</main></body></html>`,
    },
  });
  await site.build();
  const tab = await openPage(await site.serve());
  await answer(tab, 'Yes');
  await tab.getByRole('button', { name: 'Show the map' }).click();
  expect(await tab.locator('[data-part="map"] [aria-current]').count()).toBe(1);
  await tab.getByRole('combobox', { name: 'One' }).selectOption('G');
  expect(await tab.evaluate(() => localStorage.length)).toBe(1);
  expect(await tab.getByText('a.ts', { exact: true }).isVisible()).toBe(true);
});
