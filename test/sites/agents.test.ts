import { globSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createSite, page } from '../support/site.ts';
import { CACHE_YAML, fence, treeWithId } from '../support/trees.ts';

const SETTINGS = {
  base: '/docs',
  options: `{ agents: { metadataAttribute: 'data-redis-metadata' } }`,
  starlight: `locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'French' } },`,
  docs: {
    'index.md': page(
      'Home',
      `See [[caching]].\n\n<!--\n${fence('decision-tree', treeWithId('CANARY'))}-->`,
    ),
    'caching.md': page(
      'Caching',
      fence('decision-tree src=./cache.tree.yaml') + fence('hierarchy', 'src:\n'),
    ),
    'cache.tree.yaml': CACHE_YAML,
    'draft.md': page('CANARY', fence('decision-tree', treeWithId('CANARY')), 'draft: true\n'),
    'fr/liste.mdx': page(
      'Liste',
      `import { Tabs, TabItem } from '@astrojs/starlight/components';
import { Checklist } from 'starlight-wayfinder/components';
import { defineChecklist } from 'starlight-wayfinder/checklist';

{/* CANARY */}

<Tabs>
<TabItem label="A">
<Checklist client:load checklist={defineChecklist({ id: 'first', items: ['Un & <deux>'] })} />
</TabItem>
</Tabs>

<Checklist checklist={defineChecklist({ id: 'second', items: ['Trois'] })} />`,
    ),
  },
  files: {
    'src/pages/own.astro': `---
import { DecisionTree } from 'starlight-wayfinder/components';
---
<DecisionTree client:load tree={{ kind: 'question', id: 'own', question: 'Q', options: [{ label: 'A', next: { kind: 'result', id: 'r', heading: 'R' } }] }} />`,
  },
};
const DOCS_ITEMS = [
  'decision-tree cache en /docs/caching/',
  'hierarchy null en /docs/caching/',
  'checklist first fr /docs/fr/liste/',
  'checklist second fr /docs/fr/liste/',
];
const listed = (json) =>
  JSON.parse(json)
    .items.map(({ type, id, locale, pageUrl }) => `${type} ${id} ${locale} ${pageUrl}`)
    .sort();
const COMPONENT_FENCES =
  /"A">\n```checklist \{id="first"\}\n- \[ \] Un & <deux>\n```\n[^]*```checklist \{id="second"\}/;

let site, url;
beforeAll(async () => {
  site = createSite('agents', SETTINGS);
  // All that follows is of a build with a warm cache.
  await site.astro('sync');
  await site.build();
  url = await site.serve();
});

test('an agent finds a tree by its scope, and reaches an outcome', async () => {
  const get = async (path) => (await fetch(new URL(path, url))).json();
  const { items } = await get('/docs/wayfinder/index.json');
  const { version, nodes } = await get(items.find(({ scope }) => scope === 'caching').modelUrl);
  let [node] = nodes;
  for (const choice of ['Yes', 'Never'])
    node = nodes[node.options.find(({ label }) => label === choice).next];
  expect([version, node.heading]).toEqual([1, 'Cache it for a year']);
  expect((await fetch(new URL(node.link.href, url))).url).toBe(`${url}/plain/`);
});

test('the catalogue lists fences and components, on any page', () => {
  expect(listed(site.read('wayfinder/index.json'))).toEqual(
    [...DOCS_ITEMS, 'decision-tree own en /docs/own/'].sort(),
  );
});

test('each page announces a twin that stands alone', async () => {
  const twinOf = async (path) => {
    const [, href] = /<link rel="alternate" type="text\/markdown" href="(.*?)"/.exec(
      site.read(`${path}index.html`),
    );
    expect(href).toBe(`/docs/${path}index.html.md`);
    return (await fetch(new URL(href, url))).text();
  };
  expect(await twinOf('')).toBe('# Home\n\nSee [caching](/docs/caching/).\n');
  expect(await twinOf('fr/')).toContain('(/docs/fr/caching/)');
  expect(await twinOf('caching/')).toContain(fence('decision-tree', CACHE_YAML));
  expect(await twinOf('fr/liste/')).toMatch(COMPONENT_FENCES);
  expect(site.read('404.html')).not.toContain('text/markdown');
});

test('drafts and comments reach none of it, and the attribute is the site’s', () => {
  const files = globSync('**/*.{md,json}', { cwd: join(site.root, 'dist') });
  expect(files.length).toBeGreaterThan(8);
  expect(files.filter((file) => site.read(file).includes('CANARY'))).toEqual([]);
  expect(site.read('caching/index.html').match(/data-\w+-metadata=".*?"/g)).toEqual([
    'data-redis-metadata="decision-tree"',
    'data-redis-metadata="hierarchy"',
  ]);
});

test('astro dev serves the same, for pages that nobody has opened', async () => {
  const dev = await site.dev();
  expect(listed(await dev.text('/wayfinder/index.json'))).toEqual(DOCS_ITEMS.toSorted());
  expect(await dev.text('/fr/liste/index.html.md')).toMatch(COMPONENT_FENCES);
  expect(await dev.text('/draft/index.html.md')).not.toContain('CANARY');
});
