import { expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { parseOptions } from '../../src/options.ts';
import { checkPageOptions } from '../../src/site/page-options.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const PAGES = {
  'index.md': page('Home'),
  'staffing.md': page('Jobs'),
  'staff/index.md': page('Staff'),
  'staff/deep/pay.md': page('Pay'),
  'fr/staff/pay.md': page('Paie'),
  'own.md': page('Own', '', 'wayfinder: { private: true }\n'),
};

function privateIds(pluginOptions, settings = {}) {
  const { pages } = createDocs(PAGES, { pluginOptions, settings, routing: { locales: ['fr'] } });
  return pages.index.pages.filter((each) => !pages.isPublic(each)).map(({ id }) => id);
}

test.each(['staff/**', '/staff/**', 'Staff/**', 'docs/staff/**'])(
  'the glob %s makes a folder private, with its own page',
  (glob) => {
    const ids = privateIds({ private: [glob] }).filter((id) => !id.startsWith('fr/'));
    expect(ids).toEqual(['own', 'staff/deep/pay', 'staff']);
  },
);

test('a glob also covers translations', () => {
  expect(privateIds({ private: ['staff/**'] })).toContain('fr/staff/pay');
});

test.each([
  ['Staff Only/pay.md', 'staff-only/**'],
  ['Staff Only/pay.md', 'Staff Only/**'],
  ['fr/staff/pay.md', 'staff/**'],
  ['staff/index.md', 'docs/staff'],
])('a slug does not move %s out of %s', (path, glob) => {
  const files = { [path]: page('Pay', '', 'slug: moved\n'), 'jobs/staff/open.md': page('Open') };
  const { pages } = createDocs(files, {
    pluginOptions: { private: [glob] },
    routing: { locales: ['fr'] },
  });
  const open = pages.index.pages.filter((each) => pages.isPublic(each));
  expect(open.map(({ id }) => id)).toEqual(['jobs/staff/open']);
});

test.each([
  ['src/content/blog', 'staff/**'],
  ['src/content/blog', 'posts/staff/**'],
  ['writing', 'blog/staff/**'],
])('nor does it move an entry of %s out of %s', (folder, glob) => {
  const { pages } = createDocs(
    {},
    {
      pluginOptions: { private: [glob], collections: { blog: '/posts/[id]/' } },
      settings: { hasStarlight: false },
    },
  );
  pages.useCollectionEntries([
    { collection: 'blog', id: 'pay', file: `${folder}/staff/pay.md`, data: { slug: 'pay' } },
    { collection: 'blog', id: 'jobs/staff/open', file: `${folder}/jobs/staff/open.md`, data: {} },
  ]);
  const open = pages.index.pages.filter((each) => pages.isPublic(each));
  expect(open.map(({ id }) => id)).toEqual(['jobs/staff/open']);
});

test('pages rendered on demand are private, unless the option says which are', () => {
  const onDemand = { isOnDemand: () => true };
  expect(privateIds({}, onDemand)).toHaveLength(6);
  expect(privateIds({ private: [] }, onDemand)).toEqual(['own']);
});

test.each([
  ['wayfinder: { privat: true }', 'Did you mean "private"?'],
  ['wayfinder: { private: "yes" }', 'Use true or false.'],
  ['wayfinder: { listed: 1 }', 'Use true or false.'],
  ['wayfinder: private', 'such as "private: true"'],
  ['wayfinder: { links: { strikt: true } }', 'Did you mean "strict"?'],
])('%s in front matter is an error', (frontmatter, hint) => {
  const report = new Report();
  checkPageOptions(
    createDocs({ 'a.md': page('A', '', `${frontmatter}\n`) }).site,
    `${DOCS}/a.md`,
    report,
  );
  expect(report.diagnostics).toMatchObject([
    { line: 3, severity: 'error', hint: expect.stringContaining(hint) },
  ]);
});

test('a page sets its link options under wayfinder.links, and a private page’s title is never a label', () => {
  const from = page('From', '', 'wayfinder: { links: { usePageTitle: true } }\n');
  const { resolve } = createDocs({ ...PAGES, 'from.md': from });
  expect([resolve('staffing').label, resolve('own').label]).toEqual(['Jobs', 'own']);
});

test.each(['posts/[id]', '/posts/', '/[lang]/[id]/'])(
  'the collection pattern %s is refused',
  (blog) => {
    expect(() => parseOptions({ collections: { blog } })).toThrow('collections.blog: Expected');
  },
);

test('an entry with a slug is found by its file name, wherever its loader keeps it', () => {
  const { pages, resolve } = createDocs(
    {},
    { pluginOptions: { collections: { blog: '/posts/[id]' } } },
  );
  const entry = (id, file) => ({ collection: 'blog', id, file: `src/texts/${file}`, data: {} });
  pages.useCollectionEntries([entry('beta2', '2024/b.md'), entry('gamma2', 'c/index.md')]);
  expect(['b', 'blog/b', '2024/b', 'beta2', 'c'].map((name) => resolve(name).href)).toEqual([
    ...Array(4).fill('/posts/beta2/'),
    '/posts/gamma2/',
  ]);
});
