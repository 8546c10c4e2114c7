import { describe, expect, test } from 'vitest';
import { SAVED_AS } from '../support/problems.ts';
import { convert, convertText } from './support.ts';

const ALL = { link: true, rmtag: true, cmmt: true };
const SYNTAX = '[[b]] #tag %%c%%';
const CONVERTED = '[b](b.md)  ';
const change = (text, options = ALL) => convertText(text, options, { 'b.md': '' });

describe('what is not text stays as it is', () => {
  test.each([
    ['a fence', `\`\`\`\n${SYNTAX}\n\`\`\``],
    ['a tilde fence', `~~~md\n${SYNTAX}\n\`\`\`\n~~~`],
    ['a longer fence', `\`\`\`\`\n\`\`\`\n${SYNTAX}\n\`\`\`\n\`\`\`\``],
    ['a fence in a list', `- a\n\t- b\n\t\t\`\`\`\n\t\t${SYNTAX}\n\n\t\t\`\`\``],
    ['a fence in a quote', `> \`\`\`\n> ${SYNTAX}\n> \`\`\``],
    ['an indented fence', `  \`\`\`\n  ${SYNTAX}\n  \`\`\``],
    ['indented code', `    ${SYNTAX}`],
    ['double backticks', `\`\` \` ${SYNTAX} \`\``],
    ['code over two lines', `\`a\n${SYNTAX}\``],
    ['math', '$$\n[[b]]\n\n- #tag\n$$ and $x #y$'],
    ['HTML', '<p style="color: #fff">x</p> <!-- #tag -->\n<pre>\n\n[[b]]</pre>'],
    ['escapes', String.raw`\[[b]] \#tag \%\%`],
    ['numbers and addresses', '#123 a#b https://example.com/#top'],
  ])('%s', async (_, text) => {
    expect(await change(`${text}\n\n${SYNTAX}`)).toBe(`${text}\n\n${CONVERTED}`);
  });
});

test.each([
  ['a deep list', '- a\n    - b\n        - '],
  ['a later paragraph of an item', '1. a\n\n    '],
  ['an indented next line', 'a\n      '],
  ['a footnote', '[^1]: a\n\n    '],
  ['a stray backtick', 'a ` b\n\n'],
  ['prices', '$5 or $6 '],
  ['a 70,000-character line', `${'x'.repeat(70_000)} `],
])('conversion goes on in or after %s', async (_, before) => {
  expect(await change(before + SYNTAX)).toBe(before + CONVERTED);
});

describe('comments', () => {
  test.each([
    ['a %%x\n\n# y\n```\n%% b', 'a  b'],
    ['<!-- %%x%% --> <b title="%%x%%">', '<!--  --> <b title="">'],
    ['$$ a %%x%% $$', '$$ a  $$'],
    ['$5 %%x%% 6$', '$5  6$'],
    ['```\nnever closed %%x%%', '```\nnever closed '],
    ['[[b|c%%x%%]] [d%%x%%](b)', '[c](b.md) [d](b.md)'],
  ])('go from %j', async (text, expected) => expect(await change(text)).toBe(expected));

  test('one that is never closed hides the rest, with a warning', async () => {
    const { files, problems } = await convert({ 'a.md': '---\na: 1\n---\nx %% y\n\nz' }, ALL);
    expect(files['a.md']).toBe('---\na: 1\n---\nx ');
    expect(problems).toEqual(['4:3 warning unclosed-comment']);
  });

  test('do not reach the title, nor outlive a removed H1', async () => {
    const options = { title: true, rmh1: true, cmmt: true };
    expect(await change('# A %%x\n\ny%%\nb', options)).toBe('---\ntitle: A\n---\nb');
  });
});

test('tags are whole in every script', async () => {
  expect(await change('#हिन्दी #👩‍💻 #a/b-c #2024x #café. #日本語', { cptag: true })).toContain(
    'tags:\n- 2024x\n- a/b-c\n- café\n- हिन्दी\n- 日本語\n- 👩‍💻\n',
  );
});

test('-rmh1 removes every H1, and no other heading', async () => {
  expect(await change('# A\nx\n\nB\n===\n## C\n#tag', { rmh1: true })).toBe('x\n\n## C\n#tag');
});

describe('a file as people save it', () => {
  const note = '---\ntags: [one]\n---\n# Title\n\n```\n#no\n```\n[[Café]] #two %%x%%\n';
  const tidy = (text) =>
    text
      .normalize('NFC')
      .replace(/ *\r?$/gm, '')
      .trimEnd();
  const run = (content) => convertText(content, { std: true }, { 'Café.md': '' });

  test.each(Object.keys(SAVED_AS))('%s', async (way) => {
    expect(tidy(await run(SAVED_AS[way](note)))).toBe(tidy(await run(note)));
  });

  test('keeps its CRLF throughout', async () => {
    expect(await run(note.replaceAll('\n', '\r\n'))).not.toMatch(/[^\r]\n/);
  });

  test('keeps its bytes if nothing in it changes', async () => {
    const text = '\ufeff---\nz:   1\na: [x]\n---\r\ntext  ';
    expect(await change(text)).toBe(text);
  });

  test('in a legacy encoding is refused by name', async () => {
    const { diagnostics, files } = await convert({ 'a.md': Buffer.from('a\ncaf\xe9', 'latin1') });
    expect(diagnostics).toMatchObject([{ code: 'encoding', line: 2, column: 4 }]);
    expect(files).toEqual({});
  });
});

test('a note past a limit is refused', async () => {
  const { problems } = await convert({ 'a.md': '>'.repeat(101), 'b.md': 'x'.repeat(6e6) });
  expect(problems).toEqual(['1:101 error too-deep', '1:1 error too-large']);
});
