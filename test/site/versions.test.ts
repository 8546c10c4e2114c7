import { describe, expect, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { findVersions } from '../../src/site/versions.ts';
import { tempFolder, writeFiles } from '../support/files.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { fence } from '../support/trees.ts';

// As starlight-versions 0.9 writes them: remark escapes each opening bracket and underscore.
const ESCAPED = String.raw`\[\[kettle]], \[\[tea\_pot|a *pot*]], \[\[Prototype]] and !\[\[pot.svg]]`;
const archived = (slug, title, body) => page(title, body, `slug: ${slug}\n`);

const createVersions = (given = {}) =>
  createDocs(
    {
      'index.md': page('Home', ESCAPED),
      'guides/kettle.md': page('Kettle'),
      'guides/new.md': page('New'),
      'pot.svg': '<svg/>',
      'fr/guides/kettle.md': page('Bouilloire'),
      '1.0/index.md': archived('"1.0"', 'Home'),
      '1.0/guides/kettle.md': archived('1.0/guides/kettle', 'Kettle'),
      '1.0/guides/tea_pot.md': archived('1.0/guides/tea_pot', 'Pot', ESCAPED),
      '1.0/list.md': archived('1.0/list', 'List', fence('checklist src="../../list.md"')),
      'fr/1.0/guides/kettle.md': archived('fr/1.0/guides/kettle', 'Bouilloire'),
      '2.0/older.md': archived('2.0/older', 'Older'),
    },
    { settings: { versions: ['1.0', '2.0'] }, routing: { locales: ['fr'] }, ...given },
  );

test('the versions are those that the plugin has archived, and none without it', () => {
  const srcDir = tempFolder({ 'content/versions/1.0.json': '{}' });
  expect(findVersions(srcDir, ['starlight-versions-plugin'])).toEqual(['1.0']);
  expect(findVersions(srcDir, ['starlight-blog'])).toEqual([]);
});

test.each([
  ['index.md', 'Home', '/'],
  ['index.md', 'kettle', '/guides/kettle/'],
  ['index.md', 'tea_pot', undefined],
  ['index.md', '1.0/guides/tea_pot', '/1.0/guides/tea_pot/'],
  ['guides/new.md', '../1.0/guides/kettle', '/1.0/guides/kettle/'],
  ['1.0/list.md', 'Home', '/1.0/'],
  ['1.0/list.md', 'kettle', '/1.0/guides/kettle/'],
  ['1.0/list.md', '/guides/kettle', '/1.0/guides/kettle/'],
  ['1.0/list.md', './guides/kettle', '/1.0/guides/kettle/'],
  ['1.0/list.md', 'fr/guides/kettle', '/fr/1.0/guides/kettle/'],
  ['1.0/list.md', 'new', '/guides/new/'],
  ['1.0/list.md', 'older', undefined],
  ['1.0/list.md', '2.0/older', '/2.0/older/'],
  ['fr/1.0/guides/kettle.md', 'Bouilloire', '/fr/1.0/guides/kettle/'],
])('from %s, [[%s]] leads to %s', (from, target, href) => {
  const resolved = createVersions().resolve(target, from);
  expect(resolved.href).toBe(href);
  expect(resolved.problems?.map(({ code }) => code)).toEqual(href ? undefined : ['missing-page']);
});

describe.each(['satteri', 'unified'])('with %s', (processor) => {
  test('escaped wikilinks are links in an archive, where their targets exist', async () => {
    const docs = createVersions();
    const { html, problems } = await docs.finish(
      await docs.compile('1.0/guides/tea_pot.md', processor),
    );
    expect(html).toContain(
      '<p><a href="/1.0/guides/kettle/" class="wikilink">kettle</a>, <a href="/1.0/guides/tea_pot/" class="wikilink">a <em>pot</em></a>, [[Prototype]] and <img',
    );
    expect(problems).toEqual([]);
  });

  test('they stay text in the current version', async () => {
    expect(await createVersions().compile('index.md', processor)).not.toMatch(/<a|<img/);
  });
});

test('they count as links of their page', () => {
  const wikilinks = createVersions().pages.read(`${DOCS}/1.0/guides/tea_pot.md`).facts.wikilinks;
  expect(wikilinks.map(({ target }) => target)).toEqual([
    'kettle',
    'tea_pot',
    'Prototype',
    'pot.svg',
  ]);
});

test('a relative src starts from where the archived page was', async () => {
  const { root, site } = createVersions();
  writeFiles(root, { 'src/list.md': '- [ ] Boil\n' });
  const file = `${DOCS}/1.0/list.md`;
  const [written] = site.pages.read(file).fences(site.kinds);
  const output = await compileFence(written, site.projectFor(file), new Report());
  expect(output.source).toContain('Boil');
});
