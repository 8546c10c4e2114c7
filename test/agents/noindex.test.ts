import { describe, expect, test, vi } from 'vitest';
import { readBuild } from '../../src/features/agents/build.ts';
import { indexFiles } from '../../src/features/agents/index-files.ts';
import { agentOptionsSchema } from '../../src/features/agents/options.ts';
import { publicNetwork } from '../../src/features/graph/network.ts';
import { backlinksOf } from '../../src/features/links/backlinks.ts';
import { TagIndex } from '../../src/features/tags/tag-index.ts';
import { tempFolder, writeFiles } from '../support/files.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { copyAt, route } from './support.ts';

const ROBOTS = '<meta name="robots" content="noindex">';
const HEAD = 'head: [{ tag: meta, attrs: { name: robots, content: "noindex, follow" } }]';
const options = agentOptionsSchema.parse({});

/** The titles in llms.txt, for a build whose pages have these heads. */
async function listed({ site }, heads, body = '') {
  const htmlOf = ([name, head]) => [
    `${name}.html`,
    `<html><head><title>${name}</title>${head}</head><body>${body}<main></main></body></html>`,
  ];
  const outDir = tempFolder(Object.fromEntries(Object.entries(heads).map(htmlOf)));
  const routes = ['/', '/about', '/thanks'].map((each) => route(each));
  const text = indexFiles(site, await readBuild({ site, options, routes }, outDir), options).get(
    'llms.txt',
  );
  return [...text.matchAll(/^- \[(.*?)\]/gm)].map(([, title]) => title).sort();
}

test.each([
  [HEAD, false],
  ['head: [{ tag: meta, attrs: { name: ROBOTS, content: none } }]', false],
  ['noindex: true', false],
  ['robots: noindex', false],
  ['wayfinder: { listed: false }', false],
  [`${HEAD}\nwayfinder: { listed: true }`, true],
  ['head: [{ tag: meta, attrs: { name: robots, content: "max-image-preview:none" } }]', true],
  ['head: [{ tag: meta, attrs: { name: description, content: noindex } }, null]', true],
])('a page with %j is listed: %s', async (frontmatter, isListed) => {
  const docs = createDocs({
    'early.md': page('Early', 'Replaces [[open]].', `tags: [plans]\n${frontmatter}\n`),
    'open.md': page('Open', 'See [[early]].'),
  });
  const { site } = docs;
  const early = frontmatter.includes(HEAD) ? ROBOTS : '';
  expect([
    (await listed(docs, { early, open: '' })).includes('Early'),
    (await backlinksOf(site, 'open')).length > 0,
    (await publicNetwork(site)).has('early'),
    new TagIndex(site, 'tags').slugs.includes('plans'),
  ]).toEqual(Array(4).fill(isListed));
  expect(await copyAt(docs, 'early')).toBe('# Early\n\nReplaces [open](/open/).\n');
});

describe('a rendered head', () => {
  const starlight = () =>
    createDocs({
      'a.md': page('A'),
      'b.md': page('B'),
      'early.md': page('Early', '', `${HEAD}\n`),
    });
  const plain = () => createDocs({}, { settings: { hasStarlight: false } });

  test.each([
    ROBOTS,
    `<META content='none' name=robots>`,
    `<style>${' '.repeat(40_000)}</style>${ROBOTS}`,
  ])('unlists a docs page and an .astro page (%#)', async (tag) => {
    expect(await listed(starlight(), { a: '', b: tag, about: '', thanks: tag })).toEqual([
      'A',
      'about',
    ]);
  });

  test('gets a warning if backlinks, which see only front matter, have quoted its page', async () => {
    async function warnings(heads, body) {
      const docs = createDocs({ 'a.md': page('A'), 'b.md': page('B', 'See [[a]].') });
      const add = vi.spyOn(docs.site.problems, 'add');
      await listed(docs, heads, body);
      return add.mock.calls.flat(2).map(({ file, code }) => `${file} ${code}`);
    }
    const backlinks = '<nav data-wayfinder="backlinks"></nav>';
    expect(await warnings({ a: '', b: ROBOTS }, backlinks)).toEqual([
      'src/content/docs/b.md noindex-in-backlinks',
    ]);
    expect(await warnings({ a: '', b: ROBOTS }, '')).toEqual([]);
    expect(await warnings({ a: ROBOTS, b: ROBOTS }, backlinks)).toEqual([]);
  });

  test('is not mistaken for a comment or for a code sample', async () => {
    const heads = { a: '', about: `<!-- ${ROBOTS} -->`, thanks: '' };
    const sample = `<button data-code='${ROBOTS}'></button>`;
    expect(await listed(starlight(), heads, sample)).toEqual(['A', 'about', 'thanks']);
  });

  test('changes nothing if the whole site has noindex', async () => {
    const docs = starlight();
    writeFiles(docs.root, {
      'src/pages/thanks.astro': ROBOTS,
      'src/pages/about.astro': '<Layout />',
    });
    const heads = { a: ROBOTS, b: ROBOTS, early: ROBOTS, about: ROBOTS, thanks: ROBOTS };
    expect(await listed(docs, heads)).toEqual(['A', 'B', 'about']);
    expect(await listed(docs, { ...heads, about: '' })).toEqual(['A', 'B', 'about']);
  });

  test('counts as the whole site’s only if the home page has it too', async () => {
    expect(await listed(plain(), { index: ROBOTS, about: ROBOTS, thanks: '' })).toHaveLength(3);
    expect(await listed(plain(), { index: '', about: ROBOTS, thanks: ROBOTS })).toEqual(['index']);
  });
});
