import { expect, test } from 'vitest';
import { backlinksHtml } from '../../src/features/links/backlinks-html.ts';
import { createExcerpter } from '../../src/features/links/sentence.ts';
import { Answers } from '../../src/astro/answers.ts';
import { askForBacklinks } from '../../src/features/links/backlinks-question.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const ROUTING = { base: '/docs', locales: ['fr'], origin: 'https://example.com' };

async function backlinksOf(route, pages) {
  const { site } = createDocs(
    { 'guides/target.md': page('Target', 'Me: [[target]].'), ...pages },
    { routing: ROUTING },
  );
  return askForBacklinks(route, (question) => new Answers(site).answer(question));
}

test.each([
  '[[target]]',
  '[[Target#Missing|x]]',
  '[x](/docs/guides/target/)',
  '[x](/docs/guides/target.html#a)',
  '[x](../target/?q=1)',
  '[x](./target.md)',
  '[x](https://example.com/docs/guides/target)',
  '[x][ref]\n\n[ref]: /docs/guides/target/',
  '| a |\n|-|\n| [[target\\|x]] |',
  ':::note\n[[target]]\n:::',
])('%j is a backlink', async (body) => {
  expect(
    await backlinksOf('guides/target', { 'guides/from.md': page('From', body) }),
  ).toMatchObject([{ title: 'From', href: '/docs/guides/from/' }]);
});

test('none come from drafts, code, comments, other sites, other locales or the page itself', async () => {
  const pages = {
    'draft.md': page('Draft', '[[target]]', 'draft: true\n'),
    'code.md': page(
      'Code',
      '`[[target]]` <!-- [[target]] -->\n\n```\n[x](/docs/guides/target/)\n```',
    ),
    'comment.mdx': page('Comment', '{/* [[target]] */}'),
    'away.md': page('Away', '[x](https://example.org/docs/guides/target/) [x](/guides/target/)'),
    'off.md': page('Off', '[[target]]', 'smartlink: { disable: true }\n'),
    'fr/page.md': page('Page', '[x](/docs/guides/target/) [[target]]'),
  };
  expect(await backlinksOf('guides/target', pages)).toEqual([]);
  expect(await backlinksOf('fr/guides/target', pages)).toMatchObject([{ href: '/docs/fr/page/' }]);
});

test('each source comes once, by title, with the sentence as readers see it', async () => {
  const pages = {
    'a.md': page(
      'Zebra',
      'One. Read **the**\n[[guides/target]] and [[nope|`it`]], e.g. now. Two [[target]]. ^block',
    ),
    'z.mdx': page(
      'Ant',
      '<Card>See [the <b>page</b>](/docs/guides/target/) {/* hidden */}too</Card>',
    ),
  };
  expect(
    (await backlinksOf('guides/target', pages)).map(({ title, excerpt }) => [title, ...excerpt]),
  ).toEqual([
    ['Ant', 'See ', 'the page', ' too'],
    ['Zebra', 'Read the ', 'target', ' and it, e.g. now.'],
  ]);
});

test('a long sentence is cut between words, and other scripts end theirs too', () => {
  const words = 'word '.repeat(100);
  const [before, , after] = createExcerpter(`${words}LINK ${words}`)(500, 504);
  expect(before).toMatch(/^…(word )+$/);
  expect(after).toMatch(/^( word)+…$/);
  expect(createExcerpter('一。二LINK三。四')(3, 7)).toEqual(['二', 'LINK', '三。']);
  expect(createExcerpter('One. link is next. Two')(5, 9)).toEqual(['', 'link', ' is next.']);
});

test('titles and sentences stay text', () => {
  const html = backlinksHtml([{ title: '<i>', href: '/"', excerpt: ['<i>', '<i>', '<i>'] }], {
    heading: '"<i>',
    more: '<i>',
  });
  expect(html).not.toMatch(/<i>|""/);
});
