import { expect, test } from 'vitest';
import { routeResult } from '../../src/astro/page-queries.ts';
import { backlinksTranslations } from '../../src/features/links/translations.ts';
import { backlinksHtml, backlinksQuery } from '../../src/features/links/backlinks-html.ts';
import { excerptAround } from '../../src/features/links/sentence.ts';
import { Queries } from '../../src/astro/queries.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';

const ROUTING = { base: '/docs', locales: ['fr'], origin: 'https://example.com' };

async function backlinksOf(route, pages) {
  const { site } = createDocs(
    { 'guides/target.md': page('Target', 'Me: [[target]].'), ...pages },
    { routing: ROUTING },
  );
  return new Queries(site).run(backlinksQuery(route));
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
  const [before, , after] = excerptAround(`${words}LINK ${words}`, 500, 504);
  expect(before).toMatch(/^…(word )+$/);
  expect(after).toMatch(/^( word)+…$/);
  expect(excerptAround('一。二LINK三。四', 3, 7)).toEqual(['二', 'LINK', '三。']);
  expect(excerptAround('One. link is next. Two', 5, 9)).toEqual(['', 'link', ' is next.']);
});

test('titles and sentences stay text', () => {
  const html = backlinksHtml([{ title: '<i>', href: '/"', excerpt: ['<i>', '<i>', '<i>'] }], {
    heading: '"<i>',
    more: '<i>',
  });
  expect(html).not.toMatch(/<i>|""/);
});

const TARGET = '/docs/guides/target/';
const titlesOf = async (files) =>
  (await backlinksOf('guides/target', files)).map(({ title }) => title);
const mdx = (body, more = '') => ({ 'guides/from.mdx': page('From', body, more) });
const DEFINE = `import { defineTree } from 'starlight-wayfinder/tree';`;
const dataFile = (field) =>
  `${DEFINE}\nexport const tree = defineTree({ root: { ${field} } } as never);`;
const USE_TREE = `import { tree } from '../../../data/tree';\n\n<DecisionTree tree={tree} />`;
const USE_WRAPPER = `import Wizard from '~/components/Wizard.astro';\n\n<Wizard />`;

test.each([
  ['a LinkCard', mdx(`<CardGrid>\n  <LinkCard title="x" href="${TARGET}" />\n</CardGrid>`)],
  ['a LinkButton', mdx(`<LinkButton href={'../target/'}>x</LinkButton>`)],
  ['a hero', mdx('', `hero:\n  actions:\n    - { text: x, link: ${TARGET} }\n`)],
  [
    'a partial of a partial',
    {
      ...mdx(`import Outer from './_outer.mdx';\n\n<Outer />`),
      'guides/_outer.mdx': `import { Content } from '../_inner.md';\n\n<Content />`,
      '_inner.md': '[x](./guides/target.md)',
    },
  ],
  ['a fence', mdx('```checklist id=a\n- [ ] Read [[target]]\n```')],
  ['typed data', { ...mdx(USE_TREE), '../../data/tree.ts': dataFile(`link: './target.md'`) }],
  [
    'a wikilink in it',
    { ...mdx(USE_TREE), '../../data/tree.ts': dataFile(`tips: ['[[target]]']`) },
  ],
  [
    'an indented template',
    { ...mdx(USE_TREE), '../../data/tree.ts': dataFile(`body: \`\n      \${1} [x](${TARGET})\``) },
  ],
  [
    'a file that typed data imports',
    {
      ...mdx(USE_TREE),
      '../../data/tree/index.ts': `export * from './tree.js';`,
      '../../data/tree/tree.ts': `import root from '../root';\n${DEFINE}\nconst a = defineTree({ root });\nexport { a as tree };`,
      '../../data/root.ts': `const link = '${TARGET}';\nexport default { link };`,
    },
  ],
  [
    'typed data behind two wrappers',
    {
      ...mdx(USE_WRAPPER),
      '../../components/Wizard.astro': `---\nimport Inner from './Inner';\n---\n<Inner client:load />`,
      '../../components/Inner.tsx': `import { tree } from '../data/tree';\nexport default () => <Tree tree={tree} />;`,
      '../../data/tree.ts': dataFile(`link: '${TARGET}'`),
    },
  ],
  [
    'YAML behind a wrapper',
    {
      ...mdx(USE_WRAPPER),
      '../../components/Wizard.astro': `---\nimport list from './a.hierarchy.yaml';\n---\n<List list={list} />`,
      '../../components/a.hierarchy.yaml': `a:\n  _meta:\n    description: Read [[target]].`,
    },
  ],
  [
    'an export of the page',
    mdx(
      `${DEFINE}\nexport const tree = defineTree({ link: '${TARGET}' });\n\n<Tree tree={tree} />`,
    ),
  ],
  ['a prop', mdx(`${DEFINE}\n\n<Tree tree={defineTree({ why: '[[target]]' })} />`)],
])('a link in %s is a backlink', async (_, files) => {
  expect(await titlesOf(files)).toEqual(['From']);
});

test.each([
  ['an unused partial', { ...mdx(`import A from './_a.md';`), 'guides/_a.md': '[[target]]' }],
  ['a component that may hide it', mdx(`<Gate>\n  <LinkCard href="${TARGET}" />\n</Gate>`)],
  ['an example', mdx(`${DEFINE}\n\n\`\`\`js\ndefineTree({ link: '${TARGET}' })\n\`\`\``)],
  [
    'an export that the page does not use',
    {
      ...mdx(USE_TREE),
      '../../data/tree.ts': `${dataFile('other: 1')}\nexport const other = defineTree({ link: '${TARGET}' }); // [[target]]`,
    },
  ],
  [
    'a script that is not typed data',
    { ...mdx(USE_TREE), '../../data/tree.ts': `export const tree = { href: '${TARGET}' };` },
  ],
  [
    'scripts that import each other, or cannot be parsed',
    {
      ...mdx(USE_TREE),
      '../../data/tree.ts': `export * from './tree'; export * from './broken';`,
      '../../data/broken.ts': `${DEFINE} export const tree = {{`,
    },
  ],
])('none comes from %s', async (_, files) => {
  expect(await titlesOf(files)).toEqual([]);
});

test('a splash page has backlinks only if it asks', async () => {
  const { site } = createDocs({
    'from.md': page('From', '[[plain]] [[splash]] [[asking]]'),
    'plain.md': page('Plain'),
    'splash.md': page('Splash', '', 'template: splash\n'),
    'asking.md': page('Asking', '', 'template: splash\nbacklinks: true\n'),
  });
  const counts = [];
  for (const route of ['plain', 'splash', 'asking'])
    counts.push((await routeResult(site, route)).sections.length);
  expect(counts).toEqual([1, 0, 1]);
});

test.each([
  [6, undefined],
  [7, 'Show 1 more'],
  [74, 'Show 68 more'],
])('of %i backlinks, six are shown and the rest folded', async (count, summary) => {
  const names = Array.from({ length: count }, (_, n) => `Page ${n + 1}`);
  const files = names.map((name) => [`${name}.md`, page(name, 'See [[target]].')]);
  const backlinks = await backlinksOf('guides/target', Object.fromEntries(files));
  const [shown, folded = ''] = backlinksHtml(backlinks, backlinksTranslations.en).split('<details');
  expect(shown.match(/Page \d+/g)).toEqual(names.slice(0, 6));
  expect(folded.match(/Page \d+/g) ?? []).toEqual(names.slice(6));
  expect(/<summary>(.*?)</.exec(folded)?.[1]).toBe(summary);
});

test.each([
  ['a nearer page takes its name', '[[target]]', { 'target.md': page('Other') }],
  ['its title changes', '[[The goal]]', { 'guides/target.md': page('Target') }],
  ['it loses its alias', '[[aim]]', { 'guides/target.md': page('The goal') }],
  ['the link is removed', '[[target]]', { 'from.md': page('From', 'Nothing') }],
])('a page loses a backlink when %s', async (_, body, edit) => {
  const { site, write } = createDocs({
    'guides/target.md': page('The goal', '', 'aliases: [aim]\n'),
    'from.md': page('From', body),
  });
  const backlinks = () => new Queries(site).run(backlinksQuery('guides/target'));
  expect(await backlinks()).toMatchObject([{ title: 'From' }]);
  write(edit);
  expect(await backlinks()).toEqual([]);
});

test('a site with links turned off has no backlinks, and no error', async () => {
  const pages = { 'from.md': page('From', '[To](/to/)'), 'to.md': page('To') };
  const { site } = createDocs(pages, { pluginOptions: { links: false } });
  expect(await new Queries(site).run(backlinksQuery('to'))).toBeNull();
});
