import { globSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { selectorYaml } from '../support/canaries.ts';
import { createSite, page } from '../support/site.ts';
import { CACHE_YAML, fence, treeWithId } from '../support/trees.ts';

const SETTINGS = {
  base: '/docs',
  options: `{ agents: { metadataAttribute: 'data-redis-metadata' } }`,
  starlight: `locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'French' } }, routeMiddleware: './src/robots.js',`,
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
    'rich.mdx': page(
      'Rich',
      `import { Aside, Badge, Card, FileTree, LinkCard, Steps, TabItem, Tabs } from '@astrojs/starlight/components';
import Part from './_part.mdx';

## Install <Badge text="New" />

{import.meta.env.INTERNAL && <p>CANARY</p>}

<Part />

<Tabs>
  <TabItem label="npm">
    ~~~sh title="Terminal"
    npm install

      --save
    ~~~
  </TabItem>
  <TabItem label="pnpm">Use \`pnpm\`.</TabItem>
</Tabs>

<Aside type="tip">Read [[caching]].</Aside>

<Steps>

1. One[^a]
2. ![Dot](./dot.svg)

</Steps>

~~~diff lang="js"
-old();
+fresh();
~~~

<Card title="Card">Body</Card>

<LinkCard title="Next" description="More" href="../caching/" />

<FileTree>

- src
  - a.ts

</FileTree>

[^a]: A note.`,
      'description: All of it.\n',
    ),
    'early.md': page(
      'Early access',
      `It replaces [[caching]].\n\n${fence('decision-tree', treeWithId('early'))}`,
      'head: [{ tag: meta, attrs: { name: robots, content: noindex } }]\n',
    ),
    'beta.md': page('Beta', 'Plain text.'),
    '_part.mdx': 'From a **partial**.',
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    'taken.md': page('Taken', fence('selector', selectorYaml('install'))),
  },
  files: {
    'src/robots.js': `export const onRequest = ({ locals: { starlightRoute: { id, head } } }) => {
      if (id.endsWith('beta')) head.push({ tag: 'meta', attrs: { name: 'robots', content: 'noindex' } });
    };`,
    'src/pages/thanks.astro': `<html><head><meta name="robots" content="noindex"></head><body><h1>Thanks</h1></body></html>`,
    'public/taken.md': 'The site’s own.',
    'src/pages/fr/llms.txt.js': `export const GET = () => new Response('The site’s own.');`,
    'src/pages/own.astro': `---
import { DecisionTree } from 'starlight-wayfinder/components';
---
<DecisionTree client:load tree={{ kind: 'question', id: 'own', question: 'Q', options: [{ label: 'A', next: { kind: 'result', id: 'r', heading: 'R' } }] }} />`,
  },
};
const ITEMS = [
  'decision-tree cache en /docs/caching/',
  'hierarchy null en /docs/caching/',
  'checklist first fr /docs/fr/liste/',
  'checklist second fr /docs/fr/liste/',
  'decision-tree own en /docs/own/',
  'selector install en /docs/taken/',
].sort();
const listed = (json) =>
  JSON.parse(json)
    .items.map(({ type, id, locale, pageUrl }) => `${type} ${id} ${locale} ${pageUrl}`)
    .sort();
const COMPONENT_FENCES =
  /\*\*A\*\*\n\n```checklist \{id="first"\}\n- \[ \] Un & <deux>\n```\n[^]*```checklist \{id="second"\}/;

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

test('an agent that knows only /llms.txt reads a page and reaches an outcome', async () => {
  const get = (path) => fetch(new URL(path, url));
  const index = await (await get('/docs/llms.txt')).text();
  const linkIn = (words) =>
    /\]\((.*?)\)/.exec(index.split('\n').find((line) => line.includes(words)))[1];
  expect(await (await get(linkIn('All of it.'))).text()).toMatch(/^# Rich/);
  expect((await (await get(linkIn('scope "install"'))).json()).type).toBe('selector');
  const { nodes } = await (await get(linkIn('scope "caching"'))).json();
  let [node] = nodes;
  for (const choice of ['Yes', 'Never'])
    node = nodes[node.options.find(({ label }) => label === choice).next];
  expect(node.heading).toBe('Cache it for a year');
});

test('a copy is also at the page’s URL with .md, unless the site has a file there', () => {
  expect(site.read('index.md')).toBe(site.read('index.html.md'));
  expect(site.read('fr/liste.md')).toBe(site.read('fr/liste/index.html.md'));
  expect(site.read('own.md')).toMatch(/```decision-tree.*\n[^]*text: Q/);
  expect([site.read('taken.md'), site.read('fr/llms.txt')]).toEqual(
    Array(2).fill('The site’s own.'),
  );
});

const RICH = `# Rich

> All of it.

## Install (New)

From a **partial**.

**npm**

~~~sh title="Terminal"
npm install

  --save
~~~

**pnpm**

Use ~pnpm~.

> **Tip**
>
> Read [caching](/docs/caching/).

1. One[^a]
2. ![Dot](IMAGE)

~~~diff
-old();
+fresh();
~~~

**Card**

Body

[Next](/docs/caching/): More

- src
  - a.ts

[^a]: A note.
`.replaceAll('~', '`');
const IMAGE = /(?<=!\[Dot\]\().*(?=\))/;

test('the copy of an MDX page reads as the page does', async () => {
  const copy = site.read('rich.md');
  expect(copy.replace(IMAGE, 'IMAGE')).toBe(RICH);
  expect((await fetch(new URL(IMAGE.exec(copy)[0], url))).status).toBe(200);
});

test('the catalogue lists fences and components, on any page', () => {
  expect(listed(site.read('wayfinder/index.json'))).toEqual(ITEMS);
});

test('each page announces a copy that stands alone', async () => {
  const copyOf = async (path) => {
    const [, href] = /<link rel="alternate" type="text\/markdown" href="(.*?)"/.exec(
      site.read(`${path}index.html`),
    );
    expect(href).toBe(`/docs/${path}index.html.md`);
    return (await fetch(new URL(href, url))).text();
  };
  expect(await copyOf('')).toBe('# Home\n\nSee [caching](/docs/caching/).\n');
  expect(await copyOf('fr/')).toContain('(/docs/fr/caching/)');
  expect(await copyOf('caching/')).toContain(fence('decision-tree', CACHE_YAML));
  expect(await copyOf('fr/liste/')).toMatch(COMPONENT_FENCES);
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

test('a noindex page is in no list, and keeps its copy', () => {
  expect(site.read('llms.txt')).not.toMatch(/early|beta|thanks/i);
  expect(site.read('caching/index.html')).not.toContain('It replaces');
  expect(['early', 'beta', 'thanks'].map((name) => site.read(`${name}.md`).split('\n')[0])).toEqual(
    ['# Early access', '# Beta', '# Thanks'],
  );
});

test('astro dev serves the same, for pages that nobody has opened', async () => {
  const dev = await site.dev();
  expect(listed(await dev.text('/wayfinder/index.json'))).toEqual(ITEMS);
  expect(await dev.text('/fr/liste/index.html.md')).toMatch(COMPONENT_FENCES);
  expect((await dev.text('/rich.md')).replace(IMAGE, 'IMAGE')).toBe(RICH);
  for (const path of ['llms.txt', 'fr/llms.txt', 'index.md', 'own.md', 'taken.md', 'beta.md'])
    expect(await dev.text(`/${path}`)).toBe(site.read(path));
  expect(await dev.text('/draft/index.html.md')).not.toContain('CANARY');
});
