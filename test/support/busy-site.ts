// Sites that use as much of Astro as is practical, and none of our syntax.

const counter = (name, hooks) => `import { useState } from '${hooks}';
  export default function Count() {
    const [n, set] = useState(0);
    return <button onClick={() => set(n + 1)}>${name} {n}</button>;
  }`;

const notice = (name, hooks) => `import { useEffect, useState } from '${hooks}';
  export default function Notice() {
    const [isShown, show] = useState(false);
    useEffect(() => show(true), []);
    return isShown ? <p>${name} notice</p> : null;
  }`;

const astroPage = (script, body) =>
  `---\n${script}\n---\n<html lang="en"><head><title>Page</title></head><body><main>${body}</main></body></html>`;

export const POST_ROUTE = (imports = '', extra = '') =>
  astroPage(
    `import { getCollection, render } from 'astro:content';
    ${imports}
    export const getStaticPaths = async () =>
      (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: { post }, cacheKey: post.digest }));
    const { Content } = await render(Astro.props.post);`,
    `<Content />${extra}`,
  );

/** React is the only JSX framework here, so Astro falls back to it for an island that renders nothing. */
export const SERVER_SITE = {
  dependencies: [
    '@astrojs/node',
    '@astrojs/react',
    '@astrojs/svelte',
    'react',
    'react-dom',
    'svelte',
  ],
  config: (plugin) => `import node from '@astrojs/node';
    import react from '@astrojs/react';
    import svelte from '@astrojs/svelte';
    import wayfinder from 'starlight-wayfinder/astro';
    export default {
      adapter: node({ mode: 'standalone' }),
      devToolbar: { enabled: false },
      experimental: { incrementalBuild: true, collectionStorageDrivers: true },
      integrations: [${plugin} react(), svelte()],
    };`,
  files: {
    'driver.mjs': `import { readFileSync, writeFileSync } from 'node:fs';
      const read = (name) => JSON.parse(readFileSync(name + '.stored.json', 'utf8'));
      export default () => ({
        openWriter: async () => ({
          write: async (name, entries) => writeFileSync(name + '.stored.json', JSON.stringify(entries)),
          commit: async () => {},
        }),
        openReader: async () => ({
          entries: async (name) => read(name),
          get: async (name, id) => read(name).find((entry) => entry.id === id),
        }),
      });`,
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { glob } from 'astro/loaders';
      const load = async ({ store, renderMarkdown }) =>
        void store.set({ id: 'one', data: {}, rendered: await renderMarkdown('A *loaded* note at 10:30.') });
      export const collections = {
        blog: defineCollection({
          loader: glob({ base: './src/blog', pattern: '*.md' }),
          storage: { entrypoint: new URL('../driver.mjs', import.meta.url) },
        }),
        notes: defineCollection({ loader: { name: 'notes', load } }),
      };`,
    'src/live.config.ts': `import { defineLiveCollection } from 'astro:content';
      const entry = { id: 'a', data: { title: 'Live news' }, rendered: { html: '<p>Live body</p>' } };
      const loader = { name: 'news', loadCollection: async () => ({ entries: [entry] }), loadEntry: async () => entry };
      export const collections = { news: defineLiveCollection({ loader }) };`,
    'src/blog/first.md': '---\ntitle: First\n---\nSee [the second](/blog/second/).',
    'src/blog/second.md': '---\ntitle: Second\n---\n## Heading\n\nText.',
    'src/actions/index.ts': `import { defineAction } from 'astro:actions';
      export const server = { greet: defineAction({ handler: ({ name }) => 'Hello ' + name }) };`,
    'src/middleware.ts': `export const onRequest = ({ locals }, next) => ((locals.user = 'reader'), next());`,
    'src/Card.astro': `<b>Card for {Astro.props.name}</b>`,
    'src/Count.jsx': counter('React', 'react'),
    'src/Notice.jsx': notice('React', 'react'),
    'src/Banner.jsx': `export default function Banner() {
      if (typeof document !== 'undefined') document.title = 'Banner shown';
      return null;
    }`,
    'src/Broken.jsx': `export default function Broken() { throw new Error('The real cause'); }`,
    'src/Count.svelte': `<script>let n = $state(0);</script><button onclick={() => n++}>Svelte {n}</button>`,
    'src/pages/blog/[id].astro': POST_ROUTE(),
    'src/pages/index.astro': astroPage(
      `import { getEntry, getLiveCollection, render } from 'astro:content';
      import Banner from '../Banner.jsx';
      import Card from '../Card.astro';
      import Count from '../Count.jsx';
      import SvelteCount from '../Count.svelte';
      import Notice from '../Notice.jsx';
      const { entries } = await getLiveCollection('news');
      const { Content } = await render(await getEntry('notes', 'one'));`,
      `<p>{entries[0].data.title}</p><Content /><Card server:defer name="later" />
      <Banner client:load /><Count client:load /><Notice client:load /><SvelteCount client:load />`,
    ),
    'src/pages/live.astro': astroPage(
      `import { getLiveEntry, render } from 'astro:content';
      export const prerender = false;
      const { Content } = await render((await getLiveEntry('news', 'a')).entry);`,
      '<Content /><p>{Astro.locals.user}</p>',
    ),
    'src/pages/broken.astro': astroPage(
      `import Broken from '../Broken.jsx';\nexport const prerender = false;`,
      '<Broken client:load />',
    ),
    'src/pages/feed.txt.ts': `import { experimental_AstroContainer } from 'astro/container';
      import { getEntry, render } from 'astro:content';
      export async function GET() {
        const { Content } = await render(await getEntry('blog', 'first'));
        return new Response(await (await experimental_AstroContainer.create()).renderToString(Content));
      }`,
  },
};

/** Preact is the only framework here, so Astro needs no hint for `client:only`. */
export const PREACT_SITE = {
  dependencies: ['@astrojs/preact', 'preact'],
  config: (plugin) => `import preact from '@astrojs/preact';
    import wayfinder from 'starlight-wayfinder/astro';
    export default { integrations: [preact(), ${plugin}] };`,
  files: {
    'src/content.config.ts': 'export const collections = {};',
    'src/Count.jsx': counter('Preact', 'preact/hooks'),
    'src/Notice.jsx': notice('Preact', 'preact/hooks'),
    'src/pages/index.astro': astroPage(
      `import Count from '../Count.jsx';\nimport Notice from '../Notice.jsx';`,
      '<Count client:only /><Notice client:load />',
    ),
  },
};

/** With `jsx: true`, Vue compiles every JSX file, so it cannot share a site with the others. */
export const VUE_SITE = {
  dependencies: ['@astrojs/vue', 'vue'],
  config: (plugin) => `import vue from '@astrojs/vue';
    import wayfinder from 'starlight-wayfinder/astro';
    export default { integrations: [vue({ jsx: true }), ${plugin}] };`,
  files: {
    'src/content.config.ts': 'export const collections = {};',
    'src/label.jsx': 'export const label = (n) => <span>Vue {n}</span>;',
    'src/Count.jsx': `import { defineComponent, ref } from 'vue';
      import { label } from './label.jsx';
      export default defineComponent({
        setup() {
          const n = ref(0);
          return () => <button onClick={() => n.value++}>{label(n.value)}</button>;
        },
      });`,
    'src/pages/index.astro': astroPage(
      `import Count from '../Count.jsx';`,
      '<Count client:load />',
    ),
  },
};
