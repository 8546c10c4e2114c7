import { describe, expect, test } from 'vitest';
import { iconOf } from '../../src/features/hierarchy/icon.ts';
import { defineHierarchy, parseHierarchy } from '../../src/features/hierarchy/index.ts';
import { hierarchyToText } from '../../src/features/hierarchy/to-text.ts';
import { SAVED_AS } from '../support/problems.ts';

const parse = (text) => parseHierarchy(text, { onWarning: ({ message }) => expect.fail(message) });
const sketch = (items) =>
  items
    .map(({ name, description, children }) =>
      [name, description && ` «${description}»`, children && ` (${sketch(children)})`].join(''),
    )
    .join(', ');
const shape = (text) => sketch(parse(text).items);

const SAMPLES = {
  'markers in a tree': [
    `shop/
├── cart/        ← Basket code
├── pay/         // Card payments
├── café.md      <- Why we chose this layout, and a sentence
│                   that goes on: to a second line
└── run.sh       → Starts it,
                   and stops it
`,
    'shop/ (cart/ «Basket code», pay/ «Card payments», café.md «Why we chose this layout, and a sentence that goes on: to a second line», run.sh «Starts it, and stops it»)',
  ],
  'a column in a tree': [
    `.
├── My Notes        Kept by hand
├── Makefile        - Builds it
├── LICENSE-NOTICE  The terms, which
│                   are long
├── longer-name.txt Fills the gap
├── a-name-that-is-far-too-long/
│                   Starts below
└── Read me - old.md
`,
    '. (My Notes «Kept by hand», Makefile «Builds it», LICENSE-NOTICE «The terms, which are long», longer-name.txt «Fills the gap», a-name-that-is-far-too-long/ «Starts below», Read me - old.md)',
  ],
  'indented names': [
    `src = Sources
    lib         Note: shared code that
                wraps
        a.ts    // One
                // two
docs  # Manual
        index.md
`,
    'src «Sources» (lib «Note: shared code that wraps» (a.ts «One two»)), docs «Manual» (index.md)',
  ],
  paths: [
    'src/a.ts    ← The first,\n              wrapped\nsrc/b.ts    ← The second\n',
    'src (a.ts «The first, wrapped», b.ts «The second»)',
  ],
};

/** Replaces each run of spaces that ends at a tab stop, as an editor does. */
const withTabs = (size) => (text) =>
  text.replace(new RegExp(`.{${size}}`, 'g'), (cell) => cell.replace(/ {2,}$/, '\t'));

describe.each(Object.entries(SAMPLES))('%s', (_, [text, expected]) => {
  test('gives each item its comment', () => expect(shape(text)).toBe(expected));

  test('is read the same however it was saved', () => {
    const saves = {
      ...SAVED_AS,
      'with tabs': withTabs(4),
      'with colour codes': (written) => written.replace(/\w+\//g, '\u001b[01;34m$&\u001b[0m'),
      'with no-break spaces': (written) => written.replaceAll(' ', '\u00a0'),
    };
    for (const [how, save] of Object.entries(saves))
      expect(parse(save(text)), how).toEqual(parse(text));
  });
});

test('a comment does not change an item’s icon', () => {
  const [{ children }] = parse(SAMPLES['markers in a tree'][0]).items;
  expect(children.map(iconOf)).toEqual(['folder', 'folder', 'file', 'file']);
});

test.each([
  ['app ← The code', 'app «The code»'],
  ['app <-- The code', 'app «The code»'],
  ['app => The code', 'app «The code»'],
  ['app -> The code', 'app «The code»'],
  ['app /* The code */', 'app «The code»'],
  ['app\tThe code', 'app «The code»'],
  ['app/ - The code', 'app/ «The code»'],
  ['a.ts  Maps a → b', 'a.ts «Maps a → b»'],
  ['"a → b" ← Quoted', 'a → b «Quoted»'],
  ['My  file  # Two spaces', 'My  file «Two spaces»'],
  ['📁 app   The code', '📁 app «The code»'],
])('%j is %j', (caption, expected) => {
  expect(shape(`.\n└── ${caption}`)).toBe(`. (${expected})`);
});

const WHOLE = [
  ['My Documents', 'Getting started - part 2.md', 'Read me — draft', 'report.pdf - Shortcut.lnk'],
  ['01  Intro.md', '02  Setup.md'],
  ['📁  src', '📁  docs'],
  ['[4.0K]  docs', '[ 120]  a.txt'],
  ['latest -> v2/bin', 'E = mc2.md', 'a=b', 'https://example.com'],
  ['Status = Open', 'Status = Closed'],
];

test.each(WHOLE.map((names) => [names]))('the names %j stay whole', (names) => {
  expect(shape(`.\n${names.map((name) => `├── ${name}`).join('\n')}`)).toBe(
    `. (${names.join(', ')})`,
  );
});

test('a YAML key may hold a marker', () => {
  expect(shape('Draft → Review:\n  a = b:')).toBe('Draft → Review (a = b)');
});

test('a name with a marker or a gap reads back from text', () => {
  const children = ['a ← b', 'x = y', 'c // d', 'e   f', 'g.ts h', 'i/ - j', 'k ='].map((name) => ({
    name,
    description: '← Left',
  }));
  const { items } = defineHierarchy({ items: [{ name: 'l → m', children }] });
  expect(parse(hierarchyToText({ items })).items).toEqual(items);
});
