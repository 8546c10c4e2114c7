import { describe, expect, test } from 'vitest';
import { writeFiles } from '../support/files.ts';
import { convert, convertText, createVault, makeImage, pageHtml, pageText } from './support.ts';

const starlight = true;
const compact = (html) => html.replace(/\s*\n\s*/g, '');

describe('a block id', () => {
  const above = '<div id="^x" class="wf-block"></div>\n\n';
  const inside = '<span id="^x" class="wf-block"></span>';

  test.each([
    ['| a |\n| - |', '\n\n^x'],
    ['| a |\n| - |', '\n^x'],
    ['```\ncode\n```', '\n^x'],
    ['- a\n- b', '\n\n^x'],
    ['> a', ' ^x'],
  ])('of %j is above it', async (block, id) => {
    expect(await pageText(`Intro\n\n${block}${id}`)).toBe(`Intro\n\n\n${above}${block}`);
  });

  test('of a callout is above it', async () => {
    expect(await pageText('> [!tip]\n> a\n\n^x')).toBe(`${above}:::tip\na\n\n:::`);
  });

  test('ends the first line of a list item that has more', async () => {
    expect(await pageText('1. a ^x\n\tb\n\n[[#^x|.]]')).toBe(`1. a ${inside}  \n\tb\n\n[.](#%5Ex)`);
  });
});

describe('a list', () => {
  test.each([
    ['1. a\n  - b\n2. c', '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>'],
    ['- a\n\t\t- b\n\t\t- c', '<ul><li>a<ul><li>b</li><li>c</li></ul></li></ul>'],
    ['- a\n\t\t- b\n\t- c', '<ul><li>a<ul><li>b</li><li>c</li></ul></li></ul>'],
    ['1. a\n  1. b\n    1. c', '<ol><li>a<ol><li>b<ol><li>c</li></ol></li></ol></li></ol>'],
    ['> 1. a\n>   - b', '<blockquote><ol><li>a<ul><li>b</li></ul></li></ol></blockquote>'],
    ['Intro\n3. a\n4. b', '<p>Intro</p><ol start="3"><li>a</li><li>b</li></ol>'],
    [
      '> ```\n\n1. a\n  - b',
      '<blockquote><pre><code></code></pre></blockquote><ol><li>a<ul><li>b</li></ul></li></ol>',
    ],
    ['Intro\n\t- a', '<p>Intro</p><ul><li>a</li></ul>'],
    [
      '1. a\n  - b\n    ```\n    - c\n    ```',
      '<ol><li>a<ul><li>b<pre><code>- c</code></pre></li></ul></li></ol>',
    ],
  ])('%j nests as in Obsidian', async (text, html) => {
    expect(compact(await pageHtml(text))).toBe(html);
  });

  test.each([
    '- a\n - b\n\t- c\n\t\t- d',
    '.\n\n    - code',
    '- a\n\n        - code',
    '```\n1. a\n  - b\ntext\n3. c\n```',
    'Since  \n1986. it rains',
  ])('%j is left alone', async (text) => {
    expect(await pageText(text, { '.obsidian/app.json': '{"strictLineBreaks":true}' })).toBe(text);
  });

  test('that is indented again is still reported by its own lines and columns', async () => {
    const { problems } = await convert(
      { 'a.md': 'a\n3. b\n\t\t\t- [[x]]\n\n[[y]]' },
      { starlight },
    );
    expect(problems).toEqual(['3:6 warning unresolved-link', '5:1 warning unresolved-link']);
  });

  test.each([
    ['/', 'data-task="/" aria-label="In progress"'],
    ['-', 'data-task="-" aria-label="Cancelled"'],
    ['"', 'data-task="&quot;" aria-label="&quot;"'],
  ])('has a checkbox for [%s]', async (state, attributes) => {
    expect(await pageHtml(`- [${state}] a`)).toContain(
      `<input type="checkbox" ${attributes} disabled>`,
    );
  });

  test.each(['- [x] a', '- [a](/b) c', '[/] a'])('%j gets no checkbox of ours', async (text) => {
    expect(await pageText(text)).toBe(text);
  });
});

test('only two tildes strike text out', async () => {
  expect(await pageHtml('3~5 days, or 7~9, ~~not~~ www.example.com/~a')).toMatch(
    /^<p>3~5 days, or 7~9, <del>not<\/del> <a href="http:\/\/www.example.com\/~a">/,
  );
});

test("a code block's language may be in any letter case", async () => {
  expect(await pageText('```Python title="A"\nX\n```')).toBe('```python title="A"\nX\n```');
});

describe('in an HTML block', async () => {
  const others = { 'b.md': '## One', 'p.png': await makeImage() };

  test.each([
    ['<center>[[b#One|*x*]]</center>', '<center><a href="/notes/b/#one"><em>x</em></a></center>'],
    [
      '<div>\n==a_b== #c_ 1~2\n</div>',
      '<mark class="wf-mark">a_b</mark> <span class="wf-tag">#c_</span> 1~2',
    ],
    ['<div>![[p.png]]</div>', '<img src="/notes/attachments/p.png" alt="p.png"'],
    ['<details>\n- [x](b.md)\n</details>', '- <a href="/notes/b/">x</a>'],
    ['<br>\n[[b]]', '<a href="/notes/b/">b</a>'],
    ['> <div>\n> [[b]]', '<a href="/notes/b/">b</a>'],
    ['<div>\n![[b]]\n</div>', '<h2>One</h2>'],
  ])('%j is shown', async (text, html) => expect(await pageHtml(text, others)).toContain(html));

  test.each(['<div>\n\n[[b]]', '<b>a</b> [[b]]', 'a\n<br>\n[[b]]'])(
    'the link of %j is not, and stays Markdown',
    async (text) => expect(await pageText(text, others)).toContain('[b](/notes/b/)'),
  );
});

test('a success callout is green, and a folding one has its icon', async () => {
  expect(await pageText('> [!done] A "b"')).toContain(
    '<aside class="starlight-aside wf-callout-success wf-callout wf-callout-icon-approve-check" aria-label="A &quot;b&quot;">',
  );
  expect(await pageText('> [!faq]- A')).toContain('wf-callout-icon-question-circle');
});

describe('Mermaid', () => {
  const files = { 'a.md': '.\n\n```Mermaid\na\n```', 'b.md': '```mermaid\nb\n```' };

  test('is one warning that names a renderer', async () => {
    const { problems, diagnostics } = await convert(files, { starlight });
    expect(problems).toEqual(['3:1 warning no-mermaid-renderer']);
    expect(diagnostics[0].message + diagnostics[0].hint).toMatch(/2 Mermaid.*astro-mermaid/);
  });

  test('is no warning if the site depends on one', async () => {
    const vault = createVault(files, { starlight });
    writeFiles(vault.site, { 'package.json': '{"dependencies":{"astro-mermaid":"2"}}' });
    expect((await vault.run()).problems).toEqual([]);
  });
});

test('none of this changes the output that matches obsdconv', async () => {
  const text = '1. a ^x\n  - [/] 3~5 $b$ [c #d](/e)\n\n```R\n```';
  expect(await convertText(text, { link: true, rmtag: true })).toBe(text.replace(' #d', ''));
});
