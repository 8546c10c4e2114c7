import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Queries } from '../../src/astro/queries.ts';
import { Report } from '../../src/core/diagnostic.ts';
import { routeQuery } from '../../src/core/query.ts';
import { tagsIntegration } from '../../src/features/tags/integration.ts';
import { pageTagsQuery, tagPageQuery, tagSlugsQuery } from '../../src/features/tags/model.ts';
import { readTags } from '../../src/features/tags/read-tags.ts';
import { parseOptions } from '../../src/options.ts';
import { checkPageOptions } from '../../src/site/page-options.ts';
import { routeAt, urlOf } from '../../src/site/routes.ts';
import { writeFiles } from '../support/files.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const tagged = (title, tags, more = '') => page(title, `About ${title}.`, `tags: ${tags}\n${more}`);

function createTags(files, given = {}) {
  const settings = { prerendersDocs: true };
  const docs = createDocs(files, { pluginOptions: { tags: true }, settings, ...given });
  return { ...docs, runQuery: (query) => new Queries(docs.site).run(query) };
}

test.each([
  [['API', '#api', ' Api '], ['api']],
  [['Caf\u00e9', 'cafe\u0301'], ['café']],
  [
    ['C', 'C#', 'C++', '.NET', 'Node.js'],
    ['c', 'c-sharp', 'c-plus-plus', 'dot-net', 'node-js'],
  ],
  [
    ['Machine learning', 'a, b', '#c #d'],
    ['machine-learning', 'a', 'b', 'c', 'd'],
  ],
  [
    ['/A / B/', '日本語', '❤️', 'وسم'],
    ['a/b', '日本語', '❤', 'وسم'],
  ],
  [
    [2024, new Date('2024-01-31'), { id: 'ref' }, 'index', '50%?'],
    ['2024', '2024-01-31', 'ref', 'index~', '50~25~3f'],
  ],
])('%j are the tags %j', (items, slugs) => {
  expect(readTags(items).map(({ slug }) => slug)).toEqual(slugs);
});

test('any tag has a URL that leads back to it, and a safe file name', async () => {
  const routing = { base: '/', format: 'directory', trailingSlash: 'ignore' };
  const part = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.string(),
    fc.constantFrom('/', '..', 'index', '.html', '\u0301', "'"),
  );
  await fc.assert(
    fc.property(fc.array(part), (parts) => {
      for (const { slug } of readTags([parts.join('')])) {
        expect(routeAt(urlOf(`tags/${slug}`, routing), routing)).toBe(`tags/${slug}`);
        expect(slug).not.toMatch(/[.\\:*?"<>|%#\s\p{Cc}]|\/\//u);
      }
    }),
  );
});

test('nested tags roll up, and drafts and private pages are left out', async () => {
  const { runQuery } = createTags(
    {
      'b.md': tagged('B', '[Guides/Setup, guides/ops]', 'description: Described.\n'),
      'c.md': tagged('A', 'guides'),
      'draft.md': tagged('Draft', '[guides, soon]', 'draft: true\n'),
      'staff.md': tagged('Staff', '[guides, layoffs]', 'wayfinder: { private: true }\n'),
    },
    { includesDrafts: true, routing: { base: '/docs' } },
  );
  expect(await runQuery(tagSlugsQuery(''))).toEqual(['', 'guides', 'guides/setup', 'guides/ops']);
  expect((await runQuery(tagPageQuery('', ''))).nested).toMatchObject([
    {
      name: 'Guides',
      href: '/docs/tags/guides/',
      count: 2,
      nested: [{ name: 'ops', count: 1 }, { name: 'Setup' }],
    },
  ]);
  expect((await runQuery(tagPageQuery('guides', ''))).pages).toEqual([
    { title: 'A', href: '/docs/c/', summary: 'About A.' },
    { title: 'B', href: '/docs/b/', summary: 'Described.' },
  ]);
  expect(await runQuery(pageTagsQuery('staff'))).toEqual([
    { name: 'guides', href: '/docs/tags/guides/' },
    { name: 'layoffs', href: undefined },
  ]);
});

test('a locale lists its translations and its fallback pages, and edits are followed', async () => {
  const { runQuery, write } = createTags(
    { 'a.md': tagged('A', 'x'), 'b.md': tagged('B', 'x'), 'fr/a.md': tagged('Un', 'x') },
    {
      routing: { locales: ['fr'], languages: { '': 'en', fr: 'fr' } },
      pluginOptions: { tags: { route: '/by/topic/' } },
    },
  );
  const listed = async () =>
    (await runQuery(tagPageQuery('x', 'fr'))).pages.map(({ href }) => href);
  expect(await listed()).toEqual(['/fr/b/', '/fr/a/']);
  expect(await runQuery(pageTagsQuery('fr/b'))).toEqual([{ name: 'x', href: '/fr/by/topic/x/' }]);
  write({ 'b.md': page('B') });
  expect(await listed()).toEqual(['/fr/a/']);
});

test.each(['satteri', 'unified'])('a vault’s tags become links with %s', async (processor) => {
  const tag = (name) => `<span class="wf-tag">${name}</span>`;
  const body = `A ${tag('\\#My\\_tag')} ${tag('#none')} [${tag('#b')}](/x)\n\n<div>${tag('#b')}</div>`;
  const { compile, finish } = createTags({ 'a.md': page('A', body, 'tags: [my_tag, b]\n') });
  expect((await finish(await compile('a.md', processor))).html).toBe(
    `<p>A <a href="/tags/my_tag/" class="wf-tag">#My_tag</a> ${tag('#none')} <a href="/x">${tag('#b')}</a></p>\n<div><a href="/tags/b/" class="wf-tag">#b</a></div>`,
  );
});

test('an author’s page takes the place of a tag page, and gets its list', async () => {
  const { runQuery, site } = createTags(
    {
      'pot.md': tagged('Pot', '[tea, cups]'),
      'tags/tea.md': tagged('Tea', 'tea'),
      'tags/other.md': page('No tag has this name'),
      'fr/tags/index.md': page('Étiquettes'),
    },
    { routing: { locales: ['fr'], languages: { '': 'en', fr: 'fr' } } },
  );
  const listAt = async (route) =>
    (await runQuery(routeQuery(route))).sections?.find(({ view }) => view === 'TagPages')?.props;
  expect(await runQuery(tagSlugsQuery(''))).toEqual(['', 'cups']);
  expect(await runQuery(tagSlugsQuery('fr'))).toEqual(['cups']);
  expect(await listAt('tags/tea')).toMatchObject({ name: 'tea', pages: [{ href: '/pot/' }] });
  expect((await listAt('fr/tags/tea')).pages).toMatchObject([{ href: '/fr/pot/' }]);
  expect((await listAt('fr/tags')).nested).toHaveLength(2);
  expect(await listAt('tags/other')).toBeUndefined();
  expect(() => site.problems.finish()).not.toThrow();
});

test('a clash names the note that a page was generated from', async () => {
  const { root, site } = createTags(
    {},
    { pluginOptions: { tags: true, obsidian: { vault: 'vault', output: '' } }, settings: {} },
  );
  writeFiles(root, { 'vault/Labels.md': '---\npermalink: tags\n---\n' });
  const report = new Report();
  for (const hooks of site.hooks) await hooks.beforeCheck?.(report);
  checkPageOptions(site, `${DOCS}/Labels.md`, report);
  expect(report.diagnostics).toMatchObject([
    { code: 'tag-route-clash', file: expect.stringMatching(/vault\/Labels\.md$/) },
  ]);
});

test('bad tags are warnings, and a page among tag pages that render on demand is an error', () => {
  const { site } = createTags(
    {
      'tags/a.md': tagged(
        'A',
        `\n  - #comment\n  - [list]\n  - '/'\n  - ${'x'.repeat(201)}\n  - fine`,
      ),
      'tagsmith.md': page('Fine'),
    },
    { settings: { prerendersDocs: false } },
  );
  const report = new Report();
  for (const name of ['tags/a.md', 'tagsmith.md'])
    checkPageOptions(site, `${DOCS}/${name}`, report);
  expect(
    report.diagnostics.map(({ line, severity, code }) => `${line} ${severity} ${code}`),
  ).toEqual(['1 error tag-route-clash', ...Array(4).fill('3 warning invalid-tag')]);
});

test('another route among the tag pages is an error that says what to do', () => {
  const { site } = createTags({});
  const resolved = (pattern) => () =>
    tagsIntegration(site, site.options.tags).hooks['astro:routes:resolved']({
      routes: [{ pattern, entrypoint: 'src/pages/x.astro' }],
    });
  expect(resolved('/tags/[tag]')).toThrow(
    /"\/tags\/\[tag\]" from src\/pages\/x.astro clashes.*tags: \{ route/,
  );
  expect(resolved('/blog/tags/[tag]')).not.toThrow();
});

test.each([
  [{ route: '/' }, 'tags.route: Expected a path'],
  [{ route: '/[x]/' }, 'tags.route: Expected a path'],
  [{ rout: 'x' }, 'Did you mean "route"?'],
])('the option %j is refused', (tags, message) => {
  expect(() => parseOptions({ tags })).toThrow(message);
});
