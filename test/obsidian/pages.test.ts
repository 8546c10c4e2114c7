import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { convertVault } from '../../src/features/obsidian/index.ts';
import { tempFolder } from '../support/files.ts';
import { bodyOf, convert, convertText, pageText, readTree } from './support.ts';

const starlight = true;
const propertiesOf = (page) => parse(page.split(/^---$/m)[1], { customTags: ['timestamp'] });

test.each([
  ['text', 'a', 'text'],
  ['# *The* `One` [[a|here]] #tag\ntext', 'The One here', 'text'],
  ['---\ntitle: Given\n---\n# Other', 'Given', '# Other'],
  ['---\ntitle: Same\n---\n# Same\ntext', 'Same', 'text'],
  ['---\ntitle: 010\n---\n', '010', ''],
  ['---\ntitle:\n---\n# One', 'One', ''],
  ['# One\n# Two', 'a', '# One\n# Two'],
  ['# A\n# Two', 'a', '# Two'],
  ['Slept well.\n\n# Tasks', 'a', 'Slept well.\n\n# Tasks'],
  ['%% draft %%\n# One', 'One', ''],
  ['---\ntitle: About [[a|this]]\n---\n', 'About this', ''],
  ['Intro\n# One\n# Two', 'a', 'Intro\n# One\n# Two'],
])('the title of %j', async (text, title, body) => {
  const page = await convertText(text, { starlight });
  expect([propertiesOf(page).title, bodyOf(page)]).toEqual([title, body]);
});

test('properties that Starlight would reject are fixed or dropped', async () => {
  const yaml = `description: 2024
template: daily
sidebar: { order: "3", label: 7, badge: { variant: tip } }
lastUpdated: "2024-01-05"
banner: cover.png
prev:
created: 2024-01-05
tags: "#one, 2"
hero: { tagline: Hi, image: { file: gone.png }, actions: [{ text: Go }] }`;
  const { files, problems } = await convert({ 'a.md': `---\n${yaml}\n---\n#three` }, { starlight });
  expect(propertiesOf(files['a.md'])).toEqual({
    title: 'a',
    description: '2024',
    sidebar: { order: 3, label: '7' },
    lastUpdated: new Date('2024-01-05'),
    created: new Date('2024-01-05'),
    tags: ['one', '2', 'three'],
    hero: { tagline: 'Hi', actions: [] },
  });
  expect(problems).toEqual([2, 3, 4, 5, 6, 10].map((line) => `${line}:1 warning invalid-property`));
});

test('names that collide, or that Astro or Windows would refuse, each get a page', async () => {
  const names = [
    'C++',
    'C',
    'C#',
    'c-1',
    '_draft',
    '🙂',
    'x',
    'x/index',
    'aux',
    'Why?',
    'Cafe\u0301',
  ];
  const notes = Object.fromEntries(names.map((name) => [`${name}.md`, name]));
  const links = names.filter((name) => name !== 'C#').map((name) => `[[${name}|.]]`);
  const { files } = await convert({ ...notes, 'a.md': links.join(' ') }, { starlight });
  expect(Object.keys(files)).toHaveLength(names.length + 1);
  expect(Object.keys(files).join()).not.toMatch(/[#?_]|aux\./);
  expect(files['a.md'].match(/(?<=\/notes\/)[^)]+/g).join(' ')).toBe(
    'c-3/ c/ c-1/ draft/ untitled/ x-1/ x/ aux-1/ why/ caf%C3%A9/',
  );
});

test('aliases redirect, unless a page has their URL', async () => {
  const { redirects, problems } = await convert(
    { 'in/a.md': '---\naliases: [Old Name, b, A]\n---\n', 'in/b.md': '' },
    { starlight, base: '/docs' },
  );
  expect(redirects).toEqual({ '/notes/in/old-name': '/docs/notes/in/a/' });
  expect(problems).toEqual(['2:1 warning alias-collision']);
});

describe('links', () => {
  const others = {
    'My Note.md': `---\naliases: [Mine]\n---\n# My Note\n![[c]]\n## Set-up\n## One\n### Set-up\n## *A* -- \`b\` [[c|d]]?\ntext ^id`,
    'c.md': '## Set-up',
    'own.md': '---\nslug: guides/own\n---\n',
  };

  test.each([
    ['[[My Note]]', '[My Note](/notes/my-note/)'],
    ['[[Mine]]', '[Mine](/notes/my-note/)'],
    ['[[own]]', '[own](/guides/own/)'],
    ['[[My Note#set up|x]]', '[x](/notes/my-note/#set-up-1)'],
    ['[[My Note#One#Set-up|x]]', '[x](/notes/my-note/#set-up-2)'],
    ['[[My Note#A b d|x]]', '[x](/notes/my-note/#a--b-d)'],
    ['[[My Note#My Note|x]]', '[x](/notes/my-note/#_top)'],
    ['[[My Note#^id|x]]', '[x](/notes/my-note/#%5Eid)'],
    ['[*x*](My%20Note.md#One "T")', '[*x*](/notes/my-note/#one "T")'],
    ['[x][1]\n\n[1]: c.md', '[x](/notes/c/)'],
    ['<a href="c.md">x</a>', '<a href="/notes/c/">x</a>'],
    ['[[#B]]\n## B', '[B](#b)\n## B'],
    ['[[c|<b>*x*]]', '[\\<b>*x*](/notes/c/)'],
    ['[[c|`a<b` and **hot** _pot_]]', '[`a<b` and **hot** _pot_](/notes/c/)'],
    ['[[c|a ` b ~ c]]', '[a \\` b \\~ c](/notes/c/)'],
    ['[[1]](/two)', '[[1]](/two)'],
    ['[Lesson #2/5 #two](c.md)', '[Lesson #2/5 #two](/notes/c/)'],
    [
      '[x](/guides/) [y](https://example.com/a_(b))',
      '[x](/guides/) [y](https://example.com/a_(b))',
    ],
    ['\\[[c]]', '\\[\\[c]]'],
  ])('%s', async (text, expected) => expect(await pageText(text, others)).toBe(expected));

  test('prefer the note beside them, as in Obsidian', async () => {
    const { files } = await convert(
      { 'x/y/a.md': '[[b]]', 'x/y/b.md': '', 'w/b.md': '' },
      { starlight },
    );
    expect(bodyOf(files['x/y/a.md'])).toBe('[b](/notes/x/y/b/)');
  });

  test('follow the base and the ending of URLs', async () => {
    const options = { base: 'docs/', urlEnding: '.html' };
    expect(await pageText('[[c]]', others, options)).toBe('[c](/docs/notes/c.html)');
  });

  test('are relative if the output is not in a site', async () => {
    const [src, dst] = [tempFolder({ 'x/a.md': '[[b]]', 'b.md': '' }), tempFolder()];
    await convertVault({ src, dst, starlight });
    expect(bodyOf(readTree(dst)['x/a.md'])).toBe('[b](../../b/)');
  });

  test('that lead nowhere are text and a warning, or with -strictref an error', async () => {
    const vault = { 'a.md': '[[gone]] [[gone|1. x]] [[a#none|y]]' };
    const { files, problems } = await convert(vault, { starlight });
    expect(bodyOf(files['a.md'])).toBe('gone 1\\. x [y](/notes/a/)');
    expect(problems.at(0)).toBe('1:1 warning unresolved-link');
    expect(problems.at(-1)).toBe('1:24 warning missing-anchor');
    expect(await convert(vault, { starlight, strictref: true })).toMatchObject({
      failed: 1,
      converted: 0,
    });
  });
});

describe('text', () => {
  test.each([
    ['==a *b*== c == d', '<mark class="wf-mark">a *b*</mark> c == d'],
    ['a %%b%%<!-- c -->', 'a'],
    ['a\nb', 'a  \nb'],
    ['a ^x1', 'a <span id="^x1" class="wf-block"></span>'],
    ['a^[b [[a]]]', 'a[^inline-note-1]\n\n[^inline-note-1]: b [a](/notes/a/)'],
    ['#a_b', '<span class="wf-tag">#a_b</span>'],
    ['> [!tip]\n> a', ':::tip\na\n\n:::'],
    ['> [!WARNING] Mind *this* ]\nlazy', ':::caution[Mind *this* \\]]\nlazy\n\n:::'],
    ['> [!note] See [[a]]\n> b', ':::note[See a]\n[a](/notes/a/)\n\nb\n\n:::'],
    ['> [!info]\n> > [!bug]\n> > a', '::::note[Info]\n:::danger[Bug]\na\n\n:::\n\n::::'],
    ['- x\n  > [!note] T\n  > a', '- x\n  :::note[T]\n  a\n  \n  :::'],
  ])('%j', async (text, expected) => expect(await pageText(text)).toBe(expected));

  test.each([
    'a[^1]\n\n[^1]: b',
    '```checklist\n- [[a]] ==b== %%c%%\n> [!note]\n```',
    '| a |\n| - |\n| b |',
    '> a quote',
  ])('%j stays intact', async (text) => expect(await pageText(text)).toBe(text));

  test("line ends follow the vault's own setting", async () => {
    const others = { '.obsidian/app.json': '{ "strictLineBreaks": true }' };
    expect(await pageText('a\nb', others)).toBe('a\nb');
  });

  test('a folding callout is open with + and closed with -', async () => {
    expect(await pageText('> [!tip]+\n> a')).toMatch(/^<details class="[^"]*--tip[^"]*" open>/);
    expect(await pageText('> [!tip]- T\n> a')).toMatch(/^<details class="[^"]*">\n<summary.*T.*a/s);
  });
});
