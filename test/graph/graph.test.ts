import { expect, test } from 'vitest';
import { Queries } from '../../src/astro/queries.ts';
import { routeResult } from '../../src/astro/page-queries.ts';
import check from '../../src/cli/check.ts';
import { graphHtml } from '../../src/features/graph/graph-html.ts';
import { pageGraphQuery, siteGraphQuery } from '../../src/features/graph/model.ts';
import { graphTranslations } from '../../src/features/graph/translations.ts';
import { run, workIn } from '../support/cli.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

function createGraphs(files, given = {}) {
  const docs = createDocs(files, { options: { graph: true, backlinks: false }, ...given });
  return { ...docs, runQuery: (query) => new Queries(docs.site).run(query) };
}

const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, n) => make(n)));
const directions = ({ neighbours }) =>
  Object.fromEntries(neighbours.map(({ href, direction }) => [href, direction]));

test('a page’s graph shows the direction of each link, and no draft or private page', async () => {
  const { runQuery, write } = createGraphs(
    {
      'own.md': page('Own', '[[out]] [[both]] [[draft]] [[staff]] [[own]] [x](/docs/file.pdf)'),
      'in.md': page('In', '[[own]]'),
      'out.md': page('Out'),
      'both.md': page('Both', '[[own]]'),
      'draft.md': page('Draft', '[[own]]', 'draft: true\n'),
      'staff.md': page('Staff', '[[own]]', 'wayfinder: { private: true }\n'),
    },
    { includesDrafts: true, routing: { base: '/docs' } },
  );
  const graph = await runQuery(pageGraphQuery('own'));
  expect(directions(graph)).toEqual({
    '/docs/in/': 'in',
    '/docs/both/': 'both',
    '/docs/out/': 'out',
  });
  expect(graphHtml(graph, graphTranslations.en)).toContain('<title>In: links to this page</title>');
  expect(JSON.stringify(await runQuery(siteGraphQuery('')))).not.toMatch(/draft|staff/i);
  expect(await runQuery(pageGraphQuery('staff'))).toBeNull();
  write({ 'in.md': page('In') });
  expect(directions(await runQuery(pageGraphQuery('own')))).not.toHaveProperty('/docs/in/');
});

test('it keeps the twelve best connected neighbours, and counts the rest', async () => {
  const { runQuery } = createGraphs({
    'own.md': page('Own'),
    ...many(20, (n) => [`p${n}.md`, page(`P${n}`, `[[own]] ${n > 7 ? '[[other]]' : ''}`)]),
    'other.md': page('Other'),
  });
  const graph = await runQuery(pageGraphQuery('own'));
  expect(graph.neighbours.map(({ title }) => Number(title.slice(1))).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 12 }, (_, n) => n + 8),
  );
  expect(graphHtml(graph, graphTranslations.en)).toContain('Pages not shown: 8.');
});

test('a fallback page’s graph stays in the reader’s locale', async () => {
  const { runQuery } = createGraphs(
    { 'a.md': page('A', '[[b]]'), 'b.md': page('B'), 'fr/b.md': page('Bé') },
    { routing: { locales: ['fr'], languages: { '': 'en', fr: 'fr' } } },
  );
  expect((await runQuery(pageGraphQuery('fr/a'))).neighbours).toMatchObject([
    { title: 'Bé', href: '/fr/b/' },
  ]);
  expect(directions(await runQuery(pageGraphQuery('b')))).toEqual({ '/a/': 'in' });
});

test.each([
  [true, '', 1],
  [false, '', 0],
  [true, 'template: splash\n', 0],
  [true, 'wayfinder: { links: { graph: false } }\n', 0],
  [false, 'wayfinder: { links: { graph: true } }\n', 1],
])('with graph: %j and %j, a page gets %i', async (graph, frontmatter, count) => {
  const files = { 'a.md': page('A', '[[b]]', frontmatter), 'b.md': page('B') };
  const { site } = createGraphs(files, { options: { graph } });
  expect((await routeResult(site, 'a')).sections).toHaveLength(count);
});

test('titles stay text', async () => {
  const title = '<i>"{incoming}$&';
  const { runQuery } = createGraphs({ 'a.md': page(title, '[[b]]'), '<i>/b.md': page(title) });
  for (const query of [pageGraphQuery('a'), siteGraphQuery('')]) {
    const html = graphHtml(await runQuery(query), graphTranslations.en);
    expect(html).toContain('<title>&lt;i&gt;&quot;{incoming}$&amp;');
    expect(html).not.toContain('<i>');
  }
});

test('check --orphans lists the pages that no other page links to', async () => {
  const files = {
    'index.md': page('Home', '[[linked]]'),
    'linked.md': page('Linked', '[[staff]]'),
    'staff.md': page('Staff', '[[pay]]', 'wayfinder: { private: true }\n'),
    'pay.md': page('Pay'),
    'self.md': page('Self', '[[self]]'),
    'draft.md': page('Draft', '[[unlinked]]', 'draft: true\n'),
    'in/unlinked.md': page('Unlinked'),
  };
  workIn(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`src/content/docs/${name}`, text]),
    ),
  );
  const orphans = async (...args) =>
    JSON.parse((await run(check, '--format=json', ...args)).out).problems.map(
      ({ file, code }) => `${code} ${file.slice('src/content/docs/'.length)}`,
    );
  expect(await orphans()).toEqual([]);
  expect(await orphans('--orphans')).toEqual(['orphan-page in/unlinked.md', 'orphan-page self.md']);
  expect(await orphans('--orphans', 'src/content/docs/in')).toHaveLength(1);
  expect((await run(check, '--orphans', '--strict')).status).toBe(1);
});
