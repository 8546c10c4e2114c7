import { expect, test } from 'vitest';
import { readBuild } from '../../src/features/agents/build.ts';
import { providesFile } from '../../src/features/agents/routes.ts';
import { tempFolder } from '../support/files.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { readPages, route } from './support.ts';

const ROUTES = ['/about', '/staff/rota', '/404', '/posts/[id]'].map((each) => route(each));
const BUILT = ['about', 'staff/rota', '404', 'posts/one', 'posts/two'];

async function listed(docs) {
  const html = Object.fromEntries(BUILT.map((each) => [each, '<h1>Title</h1>']));
  return (await readPages(docs, html, ROUTES)).map((each) => each.route);
}

test('the private option covers docs pages and the site’s own pages', async () => {
  const pages = {
    'open.md': page('Open'),
    'staff/pay.md': page('Pay'),
    'marked.md': page('Marked', '', 'wayfinder: { private: true }\n'),
  };
  const docs = createDocs(pages, { pluginOptions: { private: ['staff/**'] } });
  expect(await listed(docs)).toEqual(['open', 'about', 'posts/one', 'posts/two']);
});

test('pages rendered on demand are listed only if the option is set', async () => {
  const settings = { hasOnDemandPages: true, isOnDemand: () => true };
  const count = async (pluginOptions) =>
    (await readPages(createDocs({ 'a.md': page('A') }, { settings, pluginOptions }))).length;
  expect([await count({}), await count({ private: [] })]).toEqual([0, 1]);
});

test.each([
  [{ draft: true }, ['about', 'staff/rota', 'posts/one']],
  [{ wayfinder: { private: true } }, ['about', 'staff/rota']],
])('an entry with %j is left out, though its URL is unknown', async (data, expected) => {
  const docs = createDocs({});
  docs.pages.useCollectionEntries([
    { collection: 'blog', id: 'two', file: `${DOCS}/../blog/two.md`, data },
  ]);
  expect((await listed(docs)).sort()).toEqual(expected.sort());
});

test('a route provides a file only if it names the file’s ending', () => {
  const routes = [route('/[...slug]'), route('/[...slug].md', 'endpoint')];
  const paths = ['a/b.md', 'a/b/index.html.md', 'llms.txt'];
  expect(paths.map((path) => providesFile(routes, path))).toEqual([true, false, false]);
  expect(providesFile([route('/llms.txt', 'endpoint')], 'llms.txt')).toBe(true);
});

test('a build finds a model outside <main>, also on a plain page of a site with overrides', async () => {
  const { site } = createDocs(
    { 'a.md': page('A') },
    { settings: { overrides: ['Sidebar.astro'] } },
  );
  const model =
    '<script type="application/json" data-model="checklist">{"type":"checklist"}</script>';
  const main = `<main>${'é'.repeat(100_000)}`;
  const outDir = tempFolder({ 'a.html': `<head></head><nav>${model}</nav>${main}</main>` });
  const context = { site, options: { metadataAttribute: 'data-model' }, routes: [] };
  expect(await readBuild(context, outDir)).toMatchObject([
    { html: main, models: [{ type: 'checklist' }] },
  ]);
});
