import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan } from '../../src/features/obsidian/syntax/blocks.ts';
import { rewrite } from '../../src/features/obsidian/syntax/rewrite.ts';
import { bodyOf, convert } from './support.ts';

const PIECES = [
  ...'[]()#`$|\\^!<>"= \t\n\n\na',
  ...[
    '[[',
    ']]',
    '![[',
    '[[b]]',
    '![[b]]',
    '![[#h]]',
    '](b)',
    '%%',
    '==',
    '$$',
    '```',
    '~~~',
    '---',
  ],
  ...[
    '> ',
    '- ',
    '1. ',
    '# ',
    '# h\n',
    '[!note]',
    '[^1]',
    '[^1]: ',
    '[r]: b\n',
    '[r]',
    ' ^id',
    ' #t',
  ],
  ...['<!--', '-->', '<pre>', '<a href="b">', 'https://', '\r\n', '    '],
  ...['~', '<div>', '[/] ', '\n  - ', '\n3. ', '\n^id', '$x$', '```base\n', '|-|\n', '[[b|`'],
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((parts) => parts.join(''));
const often = { numRuns: fc.readConfigureGlobal().numRuns * 30 };

test('tokens are in order, and nest without overlapping', async () => {
  await fc.assert(
    fc.property(text, fc.boolean(), (source, forPages) => {
      const { tokens } = scan(source, 0, forPages);
      const open = [{ start: 0, end: source.length }];
      for (const token of tokens.filter(({ start, end }) => end > start)) {
        while (open.length > 1 && open.at(-1).end <= token.start) open.pop();
        const outer = open.at(-1);
        expect(token.start >= outer.start && token.end <= outer.end).toBe(true);
        open.push(token);
      }
      expect(rewrite({ text: source, tokens }, open[0], () => undefined)).toBe(source);
    }),
    often,
  );
});

test('any text converts, and with no flag comes out as it went in', async () => {
  await fc.assert(
    fc.asyncProperty(text, text, async (a, b) => {
      const files = { 'a.md': `.\n\n${a}`, 'b.md': `.\n\n${b}` };
      expect((await convert(files)).files).toEqual(files);
      expect((await convert(files, { std: true, strictref: false })).converted).toBe(2);
      const pages = await convert(files, { starlight: true });
      expect(pages.converted).toBe(2);
      expect(bodyOf(pages.files['a.md'])).not.toContain('\0');
    }),
  );
});

// At this length, quadratic time would take minutes.
test.each([
  ...[
    '[[',
    '[[a',
    '[',
    '](',
    '[a](',
    '[a]( ',
    '![',
    '^[',
    '[^',
    '%%',
    '%% ',
    '#',
    '# ',
    ' #',
    '`',
    '` ``',
    '$',
    '$a',
  ],
  ...[
    '$$\n\n',
    '==',
    '==a ',
    '<',
    '<a ',
    '<a b="',
    '<!--',
    '<pre>',
    '\\',
    ' ',
    '\n',
    '\t\n',
    '* ',
    '-',
    ':',
    '://',
    '|',
  ],
  ...['> [!a]\n', '> [!a]\n\n', '```\n', '[a]: b\n', '## a\n', 'a\n'],
  ...['~ ', '$a$ ', '<p>\n#a\n\n', '\n1. a\n  - b', '\n\n|-|\n^a'],
])('a long run of %j is converted', async (piece) => {
  const run = piece.repeat(400_000 / piece.length);
  const files = {
    'a.md': `x ${run}x`,
    'b.md': `# x ${run}x`,
    'c.md': `---\na: x${run.slice(0, 90_000)}x\n---\n`,
  };
  for (const options of [{ std: true, strictref: false }, { starlight: true }]) {
    expect((await convert(files, options)).files).toHaveProperty(['a.md']);
  }
});
