import { globSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { POST_ROUTE, PREACT_SITE, SERVER_SITE, VUE_SITE } from '../support/busy-site.ts';
import { createSite, page, startNode, startServer } from '../support/site.ts';
import { CACHE_YAML, fence } from '../support/trees.ts';

/**
 * Takes out the link to the page's Markdown copy, which the manual names as a change, and what Astro
 * makes anew for each build or derives from the names of its bundles.
 */
const comparable = (html) =>
  html
    .replace(/<link rel="alternate" type="text\/markdown"[^>]*>/, '')
    .replace(/\.[\w-]{8}\.js/g, '.js')
    .replace(
      / (uid|data-island-id)="[^"]*"|(?<=_server-islands\/Card)[^"']*|(?<=replaceServerIsland\(")[^"]*/g,
      '',
    );

/** Builds a site without the integration and then with it, and calls `read` after each build. */
async function buildBothWays(name, { config, ...settings }, read) {
  const site = createSite(name, settings);
  const outputs = [];
  for (const plugin of ['', 'wayfinder(),']) {
    site.write({ 'astro.config.mjs': config(plugin) });
    await site.build();
    outputs.push(await read(site));
  }
  return { site, without: outputs[0], withUs: outputs[1] };
}

async function expectToCount(tab, name) {
  await tab.getByRole('button', { name: `${name} 0` }).click();
  await expect.poll(() => tab.getByRole('button', { name: `${name} 1` }).count()).toBe(1);
}

const restoredIn = (log) => log.match(/(?<=blog\/)\w+(?=\/index\.html.*restored)/g)?.sort() ?? [];

describe('a site with live collections, actions, middleware, server islands, React and Svelte', () => {
  const serve = ({ root }) =>
    startServer(startNode(root, ['dist/server/entry.mjs'], { HOST: '127.0.0.1', PORT: '0' }));

  async function readResponses(site) {
    const server = await serve(site);
    const read = async (path, options) => {
      const response = await fetch(server.url + path, options);
      return [
        response.status,
        response.headers.get('content-type'),
        comparable(await response.text()),
      ];
    };
    const responses = { pages: globSync('**/*.html', { cwd: join(site.root, 'dist') }).sort() };
    for (const path of ['/', '/blog/first/', '/blog/second/', '/live/', '/feed.txt'])
      responses[path] = await read(path);
    responses.action = await read('/_actions/greet', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{ "name": "you" }',
    });
    await server.stop();
    return responses;
  }

  let built;
  beforeAll(async () => {
    built = await buildBothWays('harmless', SERVER_SITE, readResponses);
  });

  test('gives the same pages and responses with the integration', () => {
    expect(built.withUs).toEqual(built.without);
    expect(built.withUs['/'][2]).toContain(
      '<p>Live news</p><p>A <em>loaded</em> note at 10:30.</p>',
    );
    expect(built.withUs['/live/'][2]).toContain('<p>Live body</p><p>reader</p>');
    expect(built.withUs['/feed.txt'][2]).toContain('the second</a>');
    expect(built.withUs.action[2]).toContain('Hello you');
  });

  test('hydrates its islands, including those that render nothing on the server', async () => {
    const tab = await openPage((await serve(built.site)).url);
    for (const text of ['React notice', 'Card for later']) await tab.getByText(text).waitFor();
    expect(await tab.title()).toBe('Banner shown');
    await expectToCount(tab, 'React');
    await expectToCount(tab, 'Svelte');
  });

  test('has its collection read although a storage driver keeps it', () => {
    expect(built.site.read('client/llms.txt')).toContain('[Second]');
  });

  test('runs under astro dev, and shows the real error of a React component', async () => {
    const server = await built.site.dev();
    expect(await server.text('/live/')).toContain('Live body');
    expect(await server.text('/')).toContain('React <!-- -->0');
    await server.text('/broken/');
    await expect.poll(server.output).toContain('The real cause');
    expect(server.output()).not.toMatch(/Invalid hook call|Unable to render/);
    await server.stop();
  });
});

const readHome = (site) => comparable(site.read('index.html'));

test('Preact islands need no hint and may render nothing, and a wrapper works beside them', async () => {
  const { site, without, withUs } = await buildBothWays('harmless-preact', PREACT_SITE, readHome);
  // We give Astro the hint that it can no longer do without.
  expect(withUs).toBe(without.replace('value&quot;:true', 'value&quot;:&quot;preact&quot;'));

  site.write({
    'src/cache.tree.yaml': CACHE_YAML,
    'src/Wrapper.jsx': `import { DecisionTree } from 'starlight-wayfinder/components';
      import tree from './cache.tree.yaml';
      import { createResource } from 'solid-js';
      export default function Wrapper(props) {
        const [side] = createResource(async () => (import.meta.env.SSR ? 'server' : 'browser'));
        return <section>{props.children} {props.word} {side()}<DecisionTree tree={tree} /></section>;
      }`,
    'src/pages/wrapper.astro': `---\nimport Wrapper from '../Wrapper.jsx';\n---\n<Wrapper client:load word="by">Slotted</Wrapper>`,
  });
  await site.build();
  const url = await site.serve();
  const home = await openPage(url);
  await home.getByText('Preact notice').waitFor();
  await expectToCount(home, 'Preact');
  const tab = await openPage(`${url}/wrapper/`);
  await tab.getByRole('button', { name: 'Unsure' }).click();
  expect(await tab.locator('body').innerText()).toMatch(/^Slotted by server[^]*Cache it briefly/);
});

test('Vue’s JSX is left to Vue', async () => {
  const { site, without, withUs } = await buildBothWays('harmless-vue', VUE_SITE, readHome);
  expect(withUs).toBe(without);
  await expectToCount(await openPage(await site.serve()), 'Vue');
});

const incrementalConfig = (options = '') => `import wayfinder from 'starlight-wayfinder/astro';
  export default { experimental: { incrementalBuild: true }, integrations: [wayfinder(${options})] };`;

test('an incremental build restores a page unless its links, backlinks or src= file have changed', async () => {
  const site = createSite('incremental', {
    files: {
      'astro.config.mjs': incrementalConfig(),
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { glob } from 'astro/loaders';
        export const collections = { blog: defineCollection({ loader: glob({ base: './src/blog', pattern: '*.md' }) }) };`,
      'src/pages/blog/[id].astro': POST_ROUTE(
        `import Backlinks from 'starlight-wayfinder/components/Backlinks.astro';`,
        '<Backlinks />',
      ),
      'src/blog/cache.tree.yaml': CACHE_YAML,
      'src/blog/calm.md': page('Calm', 'See [[known]].'),
      'src/blog/known.md': page('Known', 'Text.'),
      'src/blog/linking.md': page('Linking', 'See [[Target]].'),
      'src/blog/old.md': page('Target', 'Text.'),
      'src/blog/linked.md': page('Linked', 'Text.'),
      'src/blog/tree.md': page('Tree', fence('decision-tree src=./cache.tree.yaml')),
    },
  });
  await site.build();
  expect(restoredIn(await site.build())).toEqual([
    'calm',
    'known',
    'linked',
    'linking',
    'old',
    'tree',
  ]);

  site.write({
    'src/blog/cache.tree.yaml': CACHE_YAML.replaceAll('Cache it briefly', 'Keep it a while'),
    'src/blog/old.md': null,
    'src/blog/moved.md': page('Target', 'See [[linked]].'),
  });
  expect(restoredIn(await site.build())).toEqual(['calm', 'known']);
  expect(site.read('blog/linking/index.html')).toContain('href="/blog/moved/"');
  expect(site.read('blog/linked/index.html')).toContain('href="/blog/moved/"');
  expect(site.read('blog/tree/index.html')).toContain('Keep it a while');

  // Astro has to compile its cached Markdown again when our options change.
  site.write({ 'astro.config.mjs': incrementalConfig('{ links: false }') });
  await site.build();
  expect(site.read('blog/calm/index.html')).toContain('See [[known]].');
});
