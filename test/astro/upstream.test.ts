// Each test names a private interface, and the file that has to change if the test fails.
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import {
  createComponent,
  renderComponent,
  renderHead,
  renderTemplate,
} from 'astro/runtime/server/index.js';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ContentStore } from '../../src/astro/content-store.ts';
import * as runtime from '../../src/astro/render/astro-runtime.ts';
import { claimComponent } from '../../src/core/renderer-tag.ts';
import { defineChecklist } from '../../src/features/checklist/index.ts';
import { tempFolder } from '../support/files.ts';

const { resolve } = createRequire(import.meta.url);
const fromAstro = (path) =>
  import(new URL(path, pathToFileURL(resolve('astro/package.json'))).href);

describe('Astro’s server runtime (src/astro/render/astro-runtime.ts)', () => {
  const Greeting = createComponent((_, { name }) => renderTemplate`<p>Hello ${name}</p>`);
  const render = async (page, options) =>
    (await AstroContainer.create()).renderToString(page, options);
  const pageWith = (body) => createComponent((result) => renderTemplate`${body(result)}`);

  test('a component can be rendered to HTML, with props and slots', async () => {
    const Box = createComponent(
      (result, { id }, slots) => renderTemplate`<b>${id}${slots.default(result)}</b>`,
    );
    let html;
    await render(
      pageWith(async (result) => {
        html = await runtime.componentToHtml(result, Box, { id: '<' }, { default: '<i></i>' });
      }),
    );
    expect(html).toBe('<b>&lt;<i></i></b>');
  });

  test('a component’s HTML can be rewritten, and it can add to the head', async () => {
    const Content = runtime.rewriteContent(runtime.withProps(Greeting, { name: 'you' }), {
      head: () => '<link id="ours">',
      body: async (_, html) => html.replace('Hello', 'Goodbye'),
    });
    const Page = createComponent(
      (result) =>
        renderTemplate`<head>${renderHead(result)}</head>${renderComponent(result, 'Content', Content, {})}`,
    );
    expect(await render(Page, { partial: false })).toContain(
      '<head><link id="ours"></head><p>Goodbye you</p>',
    );
  });

  test('the render result gives the page’s context and renderers', async () => {
    let found;
    const page = pageWith((result) => {
      const { url, locals } = runtime.contextOf(result);
      found = [url.pathname, locals.user, runtime.hasRenderer(result, 'unknown')];
    });
    await render(page, { request: new Request('https://example.com/a/'), locals: { user: 'me' } });
    expect(found).toEqual(['/a/', 'me', false]);
  });

  test('a component’s tag chooses its renderer, which can change the URL of its script (src/core/renderer-tag.ts, src/astro/renderer/render-island.ts)', async () => {
    const container = await AstroContainer.create({ resolve: async (url) => url });
    const renderToStaticMarkup = async (_component, _props, _slots, metadata) => {
      metadata.componentUrl = '/changed.js';
      return { html: 'ours' };
    };
    const renderer = { name: 'ours', check: async () => false, renderToStaticMarkup };
    container.addServerRenderer({ renderer });
    container.addClientRenderer({ name: 'ours', entrypoint: '/client.js' });
    const Island = claimComponent(() => {}, 'ours');
    const props = {
      'client:load': true,
      'client:component-path': '/index.js',
      'client:component-export': 'default',
    };
    const page = pageWith((result) => renderComponent(result, 'Island', Island, props));
    expect(await container.renderToString(page)).toMatch(/component-url="\/changed\.js".*>ours/);
  });
});

describe.each([
  ['single-file', false],
  ['chunked', true],
  [{ type: 'chunked', chunkSize: 64 }, false],
])('Astro’s content store as %j (src/astro/content-store.ts)', (collectionStorage, isDev) => {
  test('is where we look, and holds each entry’s file, data, HTML and headings', async () => {
    const { MutableDataStore } = await fromAstro('dist/content/mutable-data-store.js');
    const paths = await fromAstro('dist/content/paths.js');
    const root = pathToFileURL(`${tempFolder()}/`);
    const config = {
      root,
      srcDir: root,
      cacheDir: new URL('cache/', root),
      experimental: { collectionStorage },
    };
    const settings = { config, dotAstroDir: new URL('.astro/', root) };
    const size = paths.getDataStoreChunkSize(settings);
    const store = await (size
      ? MutableDataStore.fromDir(paths.getDataStoreDir(settings, isDev), size)
      : MutableDataStore.fromFile(paths.getDataStoreFile(settings, isDev)));

    const data = { title: 'Tea 🍵', date: new Date(0) };
    const [html, headings] = ['<p>One\nTwo</p>', [{ depth: 2, slug: 'a', text: 'A' }]];
    const rendered = { html, metadata: { headings } };
    store.scopedStore('docs').set({ id: 'tea', data, filePath: 'src/tea.md', rendered });
    store.metaStore('docs').set('version', '1');
    await store.waitUntilSaveComplete();

    expect(new ContentStore(config, isDev).readIfChanged()).toEqual([
      { collection: 'docs', id: 'tea', file: 'src/tea.md', data, html, headings },
    ]);
  });
});

test('Solid hydrates again once `_$HY.done` and `sharedConfig.done` are reset (src/astro/renderer/client.ts)', () => {
  const client = new URL('../../src/astro/renderer/client.ts', import.meta.url);
  // It runs in a process of its own, to get Solid's browser build.
  const script = `const { JSDOM } = await import('jsdom');
    const { window } = new JSDOM('<div ssr data-props="{}" data-render-id="w0-"><p data-hk="w0-00"></p></div>');
    Object.assign(globalThis, { window, document: window.document, _$HY: { events: [], completed: new WeakSet(), r: {} } });
    const { sharedConfig } = await import('solid-js');
    const { delegateEvents, getNextElement, template } = await import('solid-js/web');
    const { default: start } = await import('${client}');
    sharedConfig.registry = new Map();
    delegateEvents(['click']);
    document.body.click();
    const afterEvent = [_$HY.done, sharedConfig.done];
    const fromServer = document.querySelector('p');
    start(document.querySelector('div'))(() => getNextElement(template('<p>')), {});
    console.log(JSON.stringify({ afterEvent, isKept: fromServer.isConnected }));`;
  const output = execFileSync(process.execPath, ['-C', 'browser', '--input-type=module'], {
    input: script,
  });
  expect(JSON.parse(output)).toEqual({ afterEvent: [true, true], isKept: true });
});

test('Solid has a context while it hydrates, and at no other time (src/components/shared/is-hydrating.ts)', () => {
  const helper = new URL('../../src/components/shared/is-hydrating.ts', import.meta.url);
  const script = `const { JSDOM } = await import('jsdom');
    const { window } = new JSDOM();
    Object.assign(globalThis, { window, document: window.document, _$HY: { events: [], r: {} } });
    const { hydrate, render } = await import('solid-js/web');
    const { isHydrating } = await import('${helper}');
    for (const start of [hydrate, render]) start(() => console.log(String(isHydrating())), document.body);`;
  const output = execFileSync(process.execPath, ['-C', 'browser', '--input-type=module'], {
    input: script,
  });
  expect(String(output)).toBe('true\nfalse\n');
});

test('D2 has a `ready` promise and a `worker` that can be stopped (src/features/d2/engine/process.ts)', async () => {
  const { D2 } = await import('@d2lang/d2');
  const d2 = new D2();
  onTestFinished(() => d2.worker?.terminate());
  expect(d2.ready).toBeInstanceOf(Promise);
  await vi.waitFor(() => expect(d2.worker).toBeInstanceOf(Worker), 20_000);
});

test('V8’s stack trace shows where data was defined (src/core/checked.ts)', () => {
  expect(() => defineChecklist({ id: 'empty', items: [] })).toThrow(
    /upstream\.test\.ts:\d+:\d+: error/,
  );
});
