import { expect, test } from 'vitest';
import { previewsOf } from '../../src/features/previews/previews.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { page } from '../support/page.ts';

function previewsFor(body, frontmatter = '', name = 'a.md') {
  const { site } = createDocs(
    { [name]: page('A', body, frontmatter), 'guides/b.md': page('B') },
    { options: { previews: true }, includesDrafts: true },
  );
  return previewsOf(site, site.pages.index.byFile(`${DOCS}/${name}`));
}

test('a description comes before the first paragraph', () => {
  expect(previewsFor('Text.', 'description: Said <b>so</b>.\n').page).toEqual([
    'A',
    'Said <b>so</b>.',
  ]);
});

test.each([
  [
    'One **two**\n`three` [four](/x) [[guides/b]] [[nope]] ^block\n\nNext.',
    'One two three four b [[nope]]',
  ],
  ['![alt](/a.png)\n\n![[a.png]]\n\n#one #two\n\nText.', 'Text.'],
  [':::note[Label]\nAside.\n:::\n\n<!-- note -->\n\n[//]: # (note)\n\nText.', 'Text.'],
  ['```\ncode\n```\n\n| a |\n|-|\n| b |\n\n## Heading\n\n- Item.', 'Item.'],
  ['', ''],
])('%j opens with %j', (body, text) => {
  expect(previewsFor(body).page).toEqual(['A', text]);
});

test('nothing comes from an expression, or from a component that may hide it', () => {
  const body =
    '{false && <p>Off.</p>}\n\n<Gate>\n## Secret\n\nHidden.\n</Gate>\n\n<Aside>\n\nAside.\n\n</Aside>\n\nShown{/* note */}.';
  expect(previewsFor(body, '', 'a.mdx')).toEqual({ page: ['A', 'Shown.'], sections: [] });
});

test('a section opens with its own first paragraph, which may be in a subsection', () => {
  expect(
    previewsFor('## Empty\n\n## Outer\n\n### Inner\n\nOne.\n\nTwo.\n\n## Outer\n\nThree.').sections,
  ).toEqual([
    ['empty', 'Empty', ''],
    ['outer', 'Outer', 'One.'],
    ['inner', 'Inner', 'One.'],
    ['outer-1', 'Outer', 'Three.'],
  ]);
});

test('a long paragraph is cut between words or characters', () => {
  expect(previewsFor('words '.repeat(500)).page[1]).toBe(`${'words '.repeat(40).trim()}…`);
  expect(previewsFor(`a${'🎉'.repeat(500)}`).page[1]).toBe(`a${'🎉'.repeat(119)}…`);
});

test.each([
  'draft: true',
  'wayfinder: { private: true }',
  'wayfinder: { links: { previews: false } }',
])('a page with %j has none', (frontmatter) =>
  expect(previewsFor('Text.', `${frontmatter}\n`)).toBeUndefined(),
);

test('with previews and tags off, no opening is read', () => {
  const { pages } = createDocs({ 'a.md': page('A', 'Text.') });
  expect(pages.read(`${DOCS}/a.md`).facts.opening).toBeUndefined();
});
