import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFilter } from '../../src/features/obsidian/filter.ts';
import { OptionError } from '../../src/features/obsidian/index.ts';
import { convert } from './support.ts';

test('a filter means what the same text means in JavaScript', async () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('a', 'b', 'c'),
      tie('expression').map((inner) => `!${inner}`),
      tie('expression').map((inner) => `( ${inner})`),
      fc
        .tuple(tie('expression'), fc.constantFrom('&&', ' || '), tie('expression'))
        .map((parts) => parts.join('')),
    ),
  }));
  const values = fc.record({ a: fc.boolean(), b: fc.boolean(), c: fc.boolean() });
  await fc.assert(
    fc.property(expression, values, (text, given) => {
      const expected = new Function('{ a, b, c }', `return ${text}`)(given);
      expect(parseFilter(text).test((key) => given[key])).toBe(expected);
    }),
  );
});

test.each([
  ['a&b', 'found "&" at column 2'],
  ['(a', 'expected "&&", "||" or ")", but found its end'],
  ['a||', 'expected the name of a property'],
  ['a b', 'found "b" at column 3'],
  ['('.repeat(100_000), 'at most 100 nested'],
])('a bad filter is refused (%#)', (text, message) => {
  expect(() => parseFilter(text)).toThrow(message);
});

test('any text is a filter or an OptionError', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a-!()&| é') }), (text) => {
      try {
        expect(parseFilter(text).test(() => true)).toBeTypeOf('boolean');
      } catch (error) {
        expect(error).toBeInstanceOf(OptionError);
      }
    }),
  );
});

test('long filters do not exhaust the stack', () => {
  expect(parseFilter(`${'!'.repeat(200_000)}a${'&&a'.repeat(200_000)}`).test(() => true)).toBe(
    true,
  );
});

test('a missing key is false, and one that is no boolean an error', async () => {
  const files = { 'a.md': '---\nx: true\n---\n', 'b.md': '', 'c.md': '---\nz: 1\nx: 7\n---\n' };
  const result = await convert(files, { filter: 'x&&!y' });
  expect(Object.keys(result.files)).toEqual(['a.md']);
  expect(result).toMatchObject({ skipped: 1, failed: 1, problems: ['3:1 error not-a-boolean'] });
});
