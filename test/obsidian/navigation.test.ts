import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { writeFiles } from '../support/files.ts';
import { SAVED_AS } from '../support/problems.ts';
import { bodyOf, convert, createVault } from './support.ts';

const starlight = true;
const note = (yaml, body = '') => `---\n${yaml}\n---\n${body}`;
const linksIn = (page) =>
  Array.from(page.matchAll(/<a href="(.*?)">(.*?)</g), ([, url, text]) => `${text} ${url}`);

/** Converts a vault into a site that has these files of its own. */
function convertInto(own, files, options = {}) {
  const vault = createVault(files, { starlight, ...options });
  writeFiles(vault.site, own);
  return vault.run();
}

describe('a folder', () => {
  test('gets a page that lists its folders and then its notes', async () => {
    const files = { 'Day 10.md': '', 'Day 9.md': '', 'Why?/Deep/a.md': '# <i>&lt;b&gt;</i>' };
    const { folderPages, converted } = await convert(files, { starlight });
    expect(Object.keys(folderPages).sort()).toEqual([
      'Why/Deep/index.md',
      'Why/index.md',
      'index.md',
    ]);
    expect(folderPages['index.md']).toContain('title: Notes');
    expect(linksIn(folderPages['index.md'])).toEqual([
      'Why? /notes/why/',
      'Day 9 /notes/day-9/',
      'Day 10 /notes/day-10/',
    ]);
    expect(linksIn(folderPages['Why/Deep/index.md'])).toEqual(['&lt;b&gt; /notes/why/deep/a/']);
    expect(converted).toBe(3);
  });

  test.each([
    ['an index note', { 'F/index.md': '' }, {}],
    ['a note of its name', { 'F.md': '' }, {}],
    ['an alias', { 'b.md': note('aliases: F') }, {}],
    ['a permalink', { 'b.md': note('permalink: f') }, {}],
    ['a page of the site', {}, { 'src/content/docs/notes/f/index.mdx': '' }],
    ['the slug of a page', {}, { 'src/content/docs/x.md': note('slug: notes/f') }],
    ['a route of the site', {}, { 'src/pages/notes/f.astro': '' }],
  ])('leaves its URL to %s', async (_, files, own) => {
    const { folderPages, problems } = await convertInto(own, { 'F/a.md': '', ...files });
    expect([Object.keys(folderPages), problems]).toEqual([['index.md'], []]);
  });

  test('loses its page with its last note, or when the option is off', async () => {
    const vault = createVault({ 'a.md': '', 'F/b.md': '' }, { starlight });
    await vault.run();
    expect((await vault.run()).changes).toEqual([]);
    writeFiles(vault.src, { 'F/b.md': note('publish: false') });
    expect(Object.keys((await vault.run()).folderPages)).toEqual(['index.md']);
    expect((await vault.run({ folderPages: false })).folderPages).toEqual({});
  });

  test('gives its name to its index note', async () => {
    const { files } = await convert({ 'index.md': '', 'My Beds/Index.md': '' }, { starlight });
    expect(files['index.md']).toContain('title: Notes');
    expect(files['My Beds/Index.md']).toContain('title: My Beds');
  });
});

describe('a permalink', () => {
  test('moves a note within the output folder, and its former URL redirects', async () => {
    const { files, redirects, served, folderPages, problems } = await convert(
      {
        'Home.md': note('permalink: /', '[[Long name]]'),
        'Long name.md': note('permalink: /a/short/', '[[Home]]'),
      },
      { starlight, base: '/docs' },
    );
    expect(files['Home.md']).toMatch(/slug: notes\n.*\(\/docs\/notes\/a\/short\/\)/s);
    expect(files['Long name.md']).toMatch(/slug: notes\/a\/short\n.*\(\/docs\/notes\/\)/s);
    expect(redirects).toEqual({
      '/notes/home': '/docs/notes/',
      '/notes/long-name': '/docs/notes/a/short/',
    });
    expect(served['notes/home/index.html']).toContain('content="0;url=/docs/notes/"');
    expect([folderPages, problems]).toEqual([{}, []]);
  });

  test.each(['b', 'own', 'https://example.com/a', '???'])(
    '%j is ignored with a warning',
    async (path) => {
      const own = { 'src/content/docs/notes/own.md': '' };
      const { files, problems } = await convertInto(own, {
        'a.md': note(`permalink: "${path}"`),
        'b.md': '',
      });
      expect(files['a.md']).not.toContain('slug:');
      expect(problems).toEqual(['2:1 warning invalid-property']);
    },
  );

  test('cannot leave the output folder, and gives way to a slug', async () => {
    const vault = { 'a.md': note('permalink: ../../x'), 'b.md': note('permalink: y\nslug: z') };
    const { files } = await convert(vault, { starlight });
    expect(Object.values(files).map((page) => /slug: (.*)/.exec(page)[1])).toEqual([
      'notes/x',
      'z',
    ]);
  });
});

test('notes with permalinks are ordered by name, after those that the author has placed', async () => {
  const vault = {
    'Zinnia.md': note('permalink: first'),
    'aster.md': note('permalink: second\nsidebar: { label: A }'),
    'Beds/Day 10.md': '',
    'Beds/Day 9.md': '',
    'Beds/index.md': '',
    'Beds and more.md': '',
    'Welcome.md': note('sidebar: { order: 3 }'),
  };
  const { files } = await convert(vault, { starlight });
  const sidebarOf = (path) => parse(files[path].split('---')[1]).sidebar;
  expect(Object.keys(files).sort((a, b) => sidebarOf(a).order - sidebarOf(b).order)).toEqual([
    'Welcome.md',
    'aster.md',
    'Beds/index.md',
    'Beds/Day 9.md',
    'Beds/Day 10.md',
    'Beds and more.md',
    'Zinnia.md',
  ]);
  expect(sidebarOf('aster.md').label).toBe('A');
  expect((await convert({ 'a.md': '' }, { starlight })).files['a.md']).not.toContain('sidebar');
});

describe('an alias that holds a path', () => {
  test.each(['Recipes/Mint tea', '/Recipes/Mint tea'])(
    '%j redirects from the vault’s root, and from beside its note',
    async (alias) => {
      const files = { 'Drinks/Mint.md': note(`aliases: [${alias}, Tea]`) };
      const { redirects, served } = await convert(files, { starlight });
      expect(redirects).toEqual({
        '/notes/recipes/mint-tea': '/notes/drinks/mint/',
        '/notes/drinks/recipes/mint-tea': '/notes/drinks/mint/',
        '/notes/drinks/tea': '/notes/drinks/mint/',
      });
      expect(Object.keys(served)).toEqual(['notes/recipes/mint-tea/index.html']);
    },
  );

  test('takes no URL from a note, a folder or an alias beside its note', async () => {
    const { redirects, folderPages, problems } = await convert(
      { 'A/a.md': note('aliases: [/B, B/b, B/old]'), 'B/b.md': note('aliases: old') },
      { starlight },
    );
    expect(redirects['/notes/b/old']).toBe('/notes/b/b/');
    expect(Object.keys(redirects).filter((from) => from.startsWith('/notes/b'))).toHaveLength(1);
    expect(folderPages).toHaveProperty(['B/index.md']);
    expect(problems).toEqual(Array(2).fill('2:1 warning alias-collision'));
  });
});

test('no redirect stands among the tag pages', async () => {
  const siteConfig = {
    redirects: [],
    isPrivate: () => false,
    isTagPage: (slug) => slug === 'notes/tags',
  };
  const files = { 'Tags.md': note('permalink: labels') };
  const { redirects, problems } = await convert(files, { starlight, siteConfig });
  expect([redirects, problems]).toEqual([{}, ['2:1 warning alias-collision']]);
});

test("a note links to the site's own pages by name, path or title", async () => {
  const own = {
    'src/content/docs/guides/set-up.mdx': note('title: Getting going'),
    'src/content/docs/b.md': '',
    'src/content/docs/wip.md': note('draft: true'),
  };
  const text =
    '[[Set up|1]] [[guides/set-up#First step|2]] [[Getting going|3]] [4](/guides/) [[b|5]] [[wip]]';
  const { files, problems } = await convertInto(own, { 'a.md': text, 'b.md': '' }, { base: '/d' });
  expect(bodyOf(files['a.md'])).toBe(
    '[1](/d/guides/set-up/) [2](/d/guides/set-up/#first-step) [3](/d/guides/set-up/) [4](/d/guides/) [5](/d/notes/b/) wip',
  );
  expect(problems).toEqual(['1:87 warning unresolved-link']);
});

test('a link to a note with an error does not call it private', async () => {
  const { problems } = await convert({ 'a.md': '[[b]]', 'b.md': note('a: [') }, { starlight });
  expect(problems[0]).toBe('1:1 warning link-to-failed-note');
});

test('an alias collision names both notes', async () => {
  const files = { 'a.md': note('aliases: x\ntitle: T'), 'b.md': note('aliases: x\ntitle: T') };
  const { diagnostics } = await convert(files, { starlight });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"b\.md".*"a\.md"/),
  ]);
});

test.each(Object.entries(SAVED_AS))(
  'templates are not published, with settings saved as %s',
  async (_, save) => {
    const template = '---\n<% broken: [ %>\n---\n';
    const { files, skipped, problems } = await convert(
      {
        '.obsidian/templates.json': save('{\n"folder": "Modèles/"\n}'),
        '.obsidian/plugins/templater-obsidian/data.json': '{"templates_folder":"x/y"}',
        '.obsidian/daily-notes.json': '{"template":"Day"}',
        ...Object.fromEntries(
          ['Modèles/a.md', 'x/y/b.md', 'Day.md'].map((path) => [path, template]),
        ),
        'Days.md': '',
      },
      { starlight },
    );
    expect([Object.keys(files), skipped, problems]).toEqual([['Days.md'], 3, []]);
  },
);
