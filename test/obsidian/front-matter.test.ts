import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Report } from '../../src/core/diagnostic.ts';
import { readFullYaml } from '../../src/features/obsidian/front-matter/full.ts';
import { readSimpleFields } from '../../src/features/obsidian/front-matter/simple.ts';
import { setField, writeFrontMatter } from '../../src/features/obsidian/front-matter/write.ts';
import { convert, convertText } from './support.ts';

async function edit(yaml, options = { obs: true }, body = '') {
  const text = await convertText(`---\n${yaml}\n---\n${body}`, options);
  return text.slice('---\n'.length, text.lastIndexOf('\n---\n'));
}

test('values keep their spelling, and comments their keys', async () => {
  expect(
    await edit(
      'n: 010 # octal?\n# When\nday: 2024-01-05\nk10: no\nk9: |\n  a\n\n  b\nm:\n  x: [1]',
    ),
  ).toBe('# When\nday: 2024-01-05\nk9: |\n  a\n\n  b\nk10: no\nm:\n  x: [1]\nn: 010 # octal?');
});

test.each([
  ['tags: one', 'tags:\n- one\n- new'],
  ['tags: one, two', 'tags:\n- one\n- two\n- new'],
  ['tags:', 'tags:\n- new'],
  ['tags: []', 'tags:\n- new'],
  ['tags: [b, "a"] # kept', 'tags: # kept\n- b\n- "a"\n- new'],
  ['tags:\n  - b # kept\n  - new', 'tags:\n- b # kept\n- new'],
  ['tags: one # kept', '# kept\ntags:\n- one\n- new'],
  ['a: {{date}} x', 'a: "{{date}} x"\ntags:\n- new'],
  ['z: &x [1]\na: *x', 'a:\n- 1\ntags:\n- new\nz:\n- 1'],
])('-cptag on %j', async (yaml, expected) => {
  expect(await edit(yaml, { cptag: true }, '#new')).toBe(expected);
});

test('-synctlal swaps the old title for the new among the aliases', async () => {
  expect(await edit('title: Old\naliases: Old, Other', { synctlal: true }, '# New: [[a|b]]')).toBe(
    "aliases:\n- Other\n- 'New: b'\ntitle: 'New: b'",
  );
});

test('-remapkey renames all keys at once, and last', async () => {
  const options = { title: true, remapkey: 'a:b,b:a,c:,title:name' };
  expect(await edit('a: 1\nb: 2\nc: 3', options, '# T')).toBe('a: 2\nb: 1\nname: T');
});

test('empty front matter goes, and two rules around prose stay', async () => {
  expect(await convertText('---\n---\nx', { obs: true })).toBe('x');
  expect(await convertText('---\nprose\n---\n', { cptag: true })).toBe('---\nprose\n---\n');
});

test.each([
  ['---\na: 1\nb: [\nc: 2\n---\n', '4:1 error invalid-yaml'],
  ['---\na: 1\na: 2\n---\n', '3:1 error invalid-yaml'],
  ['---\npublish:false\n---\n', '2:1 error invalid-yaml'],
  ['---\npublish: false\n\ntext', '1:1 error invalid-yaml'],
  ['---\na: &a [*a]\n---\n', '2:1 error invalid-yaml'],
])('%j is refused', async (text, problem) => {
  const { problems, files } = await convert({ 'a.md': text }, { obs: true });
  expect(problems).toEqual([problem]);
  expect(files).toEqual({});
});

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const PIECES = [...' -:#,[]{}"\'\t\n01.~|é&*\\', 'a', 'word ', 'true', 'null', '2024-01-05', 'e3'];

test.each([
  ['title: Soil, in short\nheight: 40', ['Soil, in short', 40]],
  ['publish: true\ncreated: 2024-01-05\nempty:', [true, new Date('2024-01-05'), null]],
  ['up: "[[Herbs]]"\nsource: https://example.com/a#b', ['[[Herbs]]', 'https://example.com/a#b']],
  [
    'tags: [a, b/c]\naliases:\n  - One\n  - "Two"',
    [
      ['a', 'b/c'],
      ['One', 'Two'],
    ],
  ],
])('the quick reader accepts the everyday front matter %j', (yaml, values) => {
  expect(readSimpleFields(`${yaml}\n`, 1)?.map(({ value }) => value)).toEqual(values);
});

test('the quick reader agrees with the YAML parser on all that it accepts', async () => {
  let accepted = 0;
  const line = fc.tuple(fc.constantFrom('a: ', 'b:\n  - ', '- ', 'c: [', 'd:'), textOf(PIECES, 4));
  const yaml = fc.array(line, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.property(yaml, (lines) => {
      const text = `${lines.map((parts) => parts.join('')).join('\n')}\n`;
      const quick = readSimpleFields(text, 1);
      if (!quick) return;
      accepted++;
      expect(quick).toEqual(readFullYaml(text, { file: 'a', line: 1, column: 1 }, new Report()));
      const options = { customTags: ['timestamp'] };
      expect(parse(writeFrontMatter(quick).slice(4, -4), options)).toEqual(parse(text, options));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 30 },
  );
  expect(accepted).toBeGreaterThan(fc.readConfigureGlobal().numRuns);
});

test('any title is read back as it was', async () => {
  await fc.assert(
    fc.property(
      fc.oneof(textOf(PIECES, 3), textOf(['word ', ' ', "'", '-', '#'], 200)),
      (title) => {
        const yaml = writeFrontMatter(setField([], 'title', title)).slice(4, -4);
        for (const version of ['1.1', '1.2']) expect(parse(yaml, { version })).toEqual({ title });
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 10 },
  );
});
