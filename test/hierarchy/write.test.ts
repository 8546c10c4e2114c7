import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../src/core/inline.ts';
import { defineHierarchy, parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { hierarchyToText } from '../../src/features/hierarchy/to-text.ts';
import { hierarchyToYaml } from '../../src/features/hierarchy/to-yaml.ts';
import { hostileText } from '../support/arbitraries.ts';
import { FILES_YAML } from '../support/kit.ts';

const quietly = { onWarning() {} };
const some = (fields, requiredKeys) => fc.record(fields, { requiredKeys });
// prettier-ignore
const textSyntax = fc.constantFrom(
  '├── a', '|-- a', '│', '- a', 'a/b.ts', 'a/c', 'a:', 'a # b', '# a', '_meta: a', '3 directories', '$ tree', 'C:.',
  '---', '<FileTree>', '"a"', '...', 'a\u00a0b', '\\303\\251', '\\u001b', '+---a',
);
const details = {
  name: fc.oneof(hostileText, textSyntax),
  description: fc.oneof(hostileText, textSyntax),
  link: hostileText,
  highlight: fc.boolean(),
  kind: fc.constantFrom('file', 'folder'),
};

const levelOf = (depth) =>
  fc.uniqueArray(
    depth === 0
      ? some({ ...details, ellipsis: fc.boolean() }, ['name'])
      : some({ ...details, children: levelOf(depth - 1) }, ['name']),
    { minLength: 1, maxLength: 3, selector: ({ name }) => name.trim() },
  );
const hierarchies = some(
  { id: hostileText, scope: hostileText, type: hostileText, items: levelOf(2) },
  ['items'],
).map((definition) => defineHierarchy(definition, quietly));

test('YAML reads back as the same hierarchy', async () => {
  await fc.assert(
    fc.property(hierarchies, (hierarchy) => {
      expect(parseHierarchy(hierarchyToYaml(hierarchy), quietly)).toEqual(hierarchy);
    }),
  );
});

test('so does a name too long for a plain key, and a repeated ellipsis', () => {
  const long = { name: 'a'.repeat(2000), children: ['...', '...'] };
  const hierarchy = defineHierarchy({ items: [long, 'b'.repeat(2000), 'c'] });
  expect(parseHierarchy(hierarchyToYaml(hierarchy))).toEqual(hierarchy);
});

test('text is drawn with box-drawing characters', () => {
  expect(hierarchyToText(parseHierarchy(`${FILES_YAML}other:`))).toBe(`project  # The whole café
├── src
│   ├── index.ts  # See the guide
│   └── utils
│       └── dates.ts
├── Makefile
└┄┄ ...  # Other files
other
`);
});

test('text has one line an item, and nothing that a terminal would obey', async () => {
  const count = (items = []) => items.reduce((sum, item) => sum + 1 + count(item.children), 0);
  await fc.assert(
    fc.property(hierarchies, (hierarchy) => {
      const controls = hierarchyToText(hierarchy).match(/\p{Cc}/gu);
      expect(controls).toEqual(Array(count(hierarchy.items)).fill('\n'));
    }),
  );
});

test('text reads back with the same names, nesting and descriptions', async () => {
  const words = (items = []) =>
    items.map(({ name, description = '', children }) => [
      name,
      plainText(description).replace(/\s+/g, ' ').trim(),
      words(children),
    ]);
  await fc.assert(
    fc.property(hierarchies, (hierarchy) => {
      const reread = parseHierarchy(hierarchyToText(hierarchy), quietly);
      expect(words(reread.items)).toEqual(words(hierarchy.items));
    }),
  );
});

test('an ellipsis with a name of its own reads back from text', () => {
  const { items } = defineHierarchy({
    items: [{ name: 'a', children: [{ name: 'more', ellipsis: true }] }, '...'],
  });
  expect(parseHierarchy(hierarchyToText({ items })).items).toEqual(items);
});
