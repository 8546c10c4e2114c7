import { createHash } from 'node:crypto';
import { globSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { createSite, page, startNode, startServer } from '../support/site.ts';
import { CACHE_YAML, fence, treeWithId } from '../support/trees.ts';

const LINKED_TREE = CACHE_YAML.replace('link: /plain/', 'link: ./plain.md').replace(
  '[the guide](/plain/)',
  '[[Plain|the guide]]',
);
const D2 = `import D2 from 'starlight-wayfinder/components/D2.astro';`;

const SETTINGS = {
  base: '/docs',
  options: `{ private: [], collections: { blog: '/posts/[id]/' } }`,
  imports: `import node from '@astrojs/node'; const mode = process.env.RENDER;`,
  starlight: `prerender: mode !== 'node', locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'French' } },`,
  astro: `...(mode === 'node' && { output: 'server', adapter: node({ mode: 'standalone' }) }),
    experimental: { parallelPrerender: mode === 'parallel' },`,
  docs: {
    'plain.md': page('Plain', 'Nothing of ours, but <mark>a mark</mark>.'),
    'v1.2.md': page('Release', '## Part\n\nA fact. ^fact'),
    'tree.md': page(
      'Tree',
      `[[v1.2#^fact]] [[Post]] [[gone]]\n\n${fence('decision-tree', LINKED_TREE)}`,
    ),
    'typed.mdx': page(
      'Typed',
      `import { DecisionTree } from 'starlight-wayfinder/components';
import { tree } from '../../typed.ts';\nimport imported from '../../imported.tree.yaml';

<DecisionTree client:load tree={tree} />\n<DecisionTree client:load tree={imported} />`,
    ),
    'parts.mdx': page(
      'Parts',
      `import Part from '../../parts/part.mdx';\nimport Note from '../../parts/note.md';\n${D2}\n\n<Part />\n\n<Note />\n\n<D2 src="/src/flow.d2" pad={2} />`,
    ),
  },
  files: {
    'src/content.config.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
      import { docsSchema } from '@astrojs/starlight/schema';
      import { glob } from 'astro/loaders';
      import { defineCollection } from 'astro:content';
      const generateId = ({ entry }) => entry.replace(/\\.\\w+$/, '');
      export const collections = {
        docs: defineCollection({ loader: docsLoader({ generateId }), schema: docsSchema() }),
        blog: defineCollection({ loader: glob({ base: './posts', pattern: '*.md' }) }),
      };`,
    'posts/first.md': page(
      'Post',
      `See [[v1.2#Part]].\n\n${fence('decision-tree src="./post.tree.yaml"')}`,
    ),
    'posts/post.tree.yaml': treeWithId('post'),
    'src/typed.ts': `import { defineTree } from 'starlight-wayfinder/tree';
      const root = { kind: 'result', id: 'r', heading: 'Read [[Plain]]', description: '- One\\n- [[Plain]]' };
      export const tree = defineTree({ id: 'typed', root });`,
    'src/imported.tree.yaml': `intro: "- One\\n- [[Plain]]"\n${treeWithId('imported')}`,
    'src/flow.d2': 'a -> b',
    'src/parts/part.mdx': `From a partial to [[v1.2]].\n\n${fence('checklist id="part"', '- [ ] Boil\n')}`,
    'src/parts/note.md': `A note on [[tree]].\n\n${fence('hierarchy', 'src:\n')}`,
    'src/parts/unused.md': fence('decision-tree', 'rootQuestion: nope\n'),
    'src/pages/posts/[id].astro': `---
import { getCollection, getEntry, render } from 'astro:content';
export const getStaticPaths = async () => (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: { post } }));
const { Content } = await render(Astro.props.post ?? (await getEntry('blog', Astro.params.id)));
---
<html lang="en"><head><title>Post</title></head><body><main><Content /></main></body></html>`,
    'src/pages/own.astro': `---\n${D2}\n---\n<main><D2 src="../flow.d2" /></main>`,
    'src/pages/feed.json.js': `import { getCollection } from 'astro:content';
      export const GET = async () => Response.json((await getCollection('blog')).map((post) => post.rendered.html));`,
  },
};
const PATHS = [
  'plain',
  'v1.2',
  'tree',
  'fr/tree',
  'parts',
  'fr/parts',
  'typed',
  'fr/typed',
  'posts/first',
  'own',
];

/** A page's content, without what names the scripts of one build or the files of one machine. */
const contentOf = (html) =>
  /(?:class="sl-markdown-content"[^>]*>([^]*?)<footer|<main>([^]*)<\/main>)/
    .exec(html.replace(/ data-astro-source-\w+="[^"]*"/g, ''))
    .slice(1)
    .join('')
    .replace(/<astro-island [^>]*>|<(script|style)(?: type="module"[^>]*)?>[^]*?<\/\1>/g, '')
    .trim();

async function readSite(text) {
  const pages = await Promise.all(
    PATHS.map(async (path) => [path, contentOf(await text(`/${path}/`))]),
  );
  return { ...Object.fromEntries(pages), feed: await text('/feed.json') };
}

const site = createSite('modes', SETTINGS);
const readBuilt = () => readSite((path) => site.read(path.replace(/\/$/, '/index.html')));
const builtFiles = () =>
  globSync('**', { cwd: join(site.root, 'dist') })
    .filter((file) => statSync(join(site.root, 'dist', file)).isFile())
    .sort();
const digests = () =>
  builtFiles().map(
    (file) =>
      `${file} ${createHash('sha256')
        .update(readFileSync(join(site.root, 'dist', file)))
        .digest('hex')}`,
  );

let log, expected, firstBuild;
beforeAll(async () => {
  log = await site.build();
  expected = await readBuilt();
  firstBuild = digests();
});

test('fences and wikilinks work in docs, partials and other collections', () => {
  expect(expected.tree).toContain('<a href="/docs/v1.2/#%5Efact" class="wikilink">');
  expect(expected.tree).toContain('<a href="/docs/posts/first/" class="wikilink">Post</a>');
  expect(expected['fr/tree']).toContain('<a href="/docs/posts/first/" class="wikilink">Post</a>');
  // The result has two links, and is shown both as a card and on the map.
  expect(expected['fr/tree'].match(/href="[^"]*plain\/"/g)).toEqual(
    Array(4).fill('href="/docs/fr/plain/"'),
  );
  expect(expected['fr/parts']).toMatch(
    /"\/docs\/fr\/v1.2\/"[^]*Boil[^]*"\/docs\/fr\/tree\/"[^]*"hierarchy"[^]*<img/,
  );
  expect(expected['posts/first']).toMatch(/"\/docs\/v1.2\/#part"[^]*data-part="question"/);
  expect([...expected['v1.2'].matchAll(/<li><a [^>]*>(.*?)</g)].map(([, title]) => title)).toEqual([
    'Parts',
    'Post',
    'Tree',
  ]);
  expect(log.match(/[\w.]+:\d+:\d+: \w+/g)).toEqual([
    'typed.ts:2:20: warning',
    'tree.md:5:25: warning',
  ]);
  expect(log).toMatch(/typed\.ts:2:20: warning.*\[no-question\]/);
});

test('a feed holds real links and the source of a fence, and no file holds a mark', () => {
  expect(JSON.parse(expected.feed)[0]).toMatch(
    /"\/docs\/v1.2\/#part"[^]*<pre><code class="language-decision-tree">id: post/,
  );
  expect(builtFiles().filter((file) => /wf~|wf-patch|data-wf/.test(site.read(file)))).toEqual([]);
});

test('a page loads the styles of what it uses, in its head', () => {
  const ourStyles = (path) => {
    const [head] = site.read(`${path}/index.html`).split('</head>');
    const linked = [...head.matchAll(/<link rel="stylesheet" href="\/docs(.*?)"/g)].map(([, url]) =>
      site.read(url),
    );
    const inline = [...head.matchAll(/<style>([^]*?)<\/style>/g)].map(([, css]) => css);
    return [...linked, ...inline].filter((css) => css.includes('wayfinder')).join('');
  };
  expect(ourStyles('fr/plain')).toBe('');
  expect(ourStyles('v1.2')).toContain('backlinks');
  expect(gzipSync(ourStyles('v1.2')).length).toBeLessThan(1000);
  for (const path of ['tree', 'posts/first']) {
    expect(ourStyles(path)).toContain('.wf-wizard');
    expect(ourStyles(path)).not.toContain('=checklist]');
  }
  for (const kind of ['checklist', 'hierarchy', 'd2'])
    expect(ourStyles('parts')).toMatch(new RegExp(`wf-${kind}|=${kind}]`));
});

test('a second cold build, in worker threads, writes the same bytes', async () => {
  for (const folder of ['dist', '.astro', 'node_modules'])
    rmSync(join(site.root, folder), { recursive: true });
  expect(await site.build({ RENDER: 'parallel' })).toContain('tree.md:5:25: warning');
  expect(digests()).toEqual(firstBuild);
});

test('the Node adapter renders the same content on demand', async () => {
  await site.build({ RENDER: 'node' });
  const variables = { HOST: '127.0.0.1', PORT: '0' };
  const server = await startServer(
    startNode(site.root, ['dist/server/entry.mjs'], variables),
    '/docs',
  );
  expect(await readSite(server.text)).toEqual(expected);
});

test('astro dev renders the same content', async () => {
  expect(await readSite((await site.dev()).text)).toEqual(expected);
});
