import { expect, test, vi } from 'vitest';
import { MarkdownFile } from '../../src/site/markdown-file.ts';
import { readAhead } from '../../src/site/read-ahead.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const PAGES = {
  'a.md': page('A', 'First, [[b|the *other*]].\n\n## Café\n\n[Home](/)\n\n```js\none\n```'),
  'b.mdx': page('B', "import Box from './Box.astro';\n\n<Box open>See ![[a]].</Box>"),
  'broken.mdx': page('Broken', '[[a]] <div'),
};

// A function cannot be sent to a thread.
const features = { gfm: { footnotes: { backLabel: (n) => `Back to ${n}` } } };
const createPages = () => createDocs(PAGES, { features, settings: { readsOpenings: true } }).pages;

function factsOf(pages, name) {
  const { links, ...others } = pages.read(`${DOCS}/${name}`).facts;
  const blocks = [];
  links.forEachLink((_, id) => blocks.push(links.blockOf(id)));
  return { ...others, blocks };
}

test('another thread reads the same facts, so that this one need not parse the pages', async () => {
  const [pages, names] = [createPages(), ['a.md', 'b.mdx']];
  const expected = names.map((name) => factsOf(createPages(), name));
  await readAhead(pages, 0);
  const parse = vi.spyOn(MarkdownFile.prototype, 'parse');
  expect(names.map((name) => factsOf(pages, name))).toEqual(expected);
  expect(parse).not.toHaveBeenCalled();
  parse.mockRestore();
});

test('a page that the thread cannot read still reports its problem', async () => {
  const pages = createPages();
  await readAhead(pages, 0);
  expect(factsOf(pages, 'broken.mdx').blocks).toHaveLength(1);
  expect(pages.read(`${DOCS}/broken.mdx`).problem.code).toBe('invalid-page');
});

test('a small site is not read ahead', async () => {
  const pages = createPages();
  const job = vi.spyOn(pages.read(`${DOCS}/a.md`), 'factsJob');
  await readAhead(pages);
  expect(job).not.toHaveBeenCalled();
});
