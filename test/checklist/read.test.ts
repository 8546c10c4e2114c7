import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineChecklist, parseChecklist } from '../../src/features/checklist/index.ts';
import { testCorpus } from '../support/corpus.ts';
import { hostileText } from '../support/arbitraries.ts';
import { RELEASE_TASKS } from '../support/kit.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';

const quietly = { onWarning() {} };
const parse = (text) => parseChecklist(text, quietly);
const field = (name, text) => parse(text).items.map((item) => item[name]);
const problems = (text) => problemsOf(parseChecklist, text).map(brief);

describe('Markdown', () => {
  test('gives each item its position, name and URL', () => {
    expect(parseChecklist(RELEASE_TASKS, { id: 'release', title: 'Ship' })).toMatchObject({
      type: 'checklist',
      id: 'release',
      title: 'Ship',
      items: [
        { position: 1, name: 'Run the tests', done: true, level: 1 },
        { position: 2, name: 'Write the notes', url: '#notes', level: 1 },
        { position: 3, name: 'Thank the café', level: 2 },
        { position: 4, name: 'Tag it', key: 'tag', level: 1 },
      ],
    });
  });

  test('takes any bullet, and boxes as people type them', () => {
    const text = '* [x] a\n+ [X] b\n1. [ ] c\n2) [] d\n-[ x] e\n-\u00a0[\u00a0]\u00a0f\n• [ ]g';
    expect(field('name', text).join('')).toBe('abcdefg');
    expect(field('done', text).map(Boolean)).toEqual([
      true,
      true,
      false,
      false,
      true,
      false,
      false,
    ]);
  });

  test('nests by spaces or tabs, but not by one stray space', () => {
    const text = '- [ ] a\n - [ ] b\n\t- [ ] c\n\t\t- [ ] d\n    - [ ] e\n- [ ] f';
    expect(field('level', text)).toEqual([1, 1, 2, 3, 2, 1]);
  });

  test('joins continuation lines to the item that they belong to', () => {
    const text = '- [ ] a {#x}\nlazy\n  - [ ] b\n    [more](#m)\n\n  after\n- [ ] c\n  d {#y}';
    expect(field('name', text)).toEqual(['a lazy', 'b more', 'c d']);
    expect(field('after', text)[1]).toEqual({ markdown: 'after' });
    expect(field('key', text)).toEqual(['x', 'x/b-more', 'y']);
  });

  test('underscores inside words, HTML and braces in code stay', () => {
    const text = '- [ ] Set max_row_size\n- [ ] <b>x</b>\n- [ ] Type `{#id}`\n- [ ] See \\{#id}';
    expect(field('name', text)).toEqual([
      'Set max_row_size',
      '<b>x</b>',
      'Type {#id}',
      'See {#id}',
    ]);
  });

  test('an id that text follows is a warning, unless it is code or escaped', () => {
    expect(problems('- [ ] a {#x} b\n- [ ] `{#y}` \\{#z} c')).toEqual(['1:9 warning misplaced-id']);
  });

  test.each(Object.entries(SAVED_AS))('reads a file saved %s', (_, save) => {
    expect(parse(save(RELEASE_TASKS))).toEqual(parse(RELEASE_TASKS));
  });

  testCorpus('redis/checklist')('reads all of the real $name', ({ text }) => {
    const tasks = text.replace(/^```.*\n?/gm, '');
    const expected = [...tasks.matchAll(/^- \[ \] (?:\[(.*)\]\((.*)\)|(.*))$/gm)].map(
      ([, linked, url, plain]) => [plain ?? linked.replaceAll('`', ''), url],
    );
    expect(parse(tasks).items.map(({ name, url }) => [name, url])).toEqual(expected);
    expect(problems(tasks)).toEqual([]);
  });
});

describe('keys', () => {
  test('tell apart names that differ in punctuation, parent or link', () => {
    const text =
      '- [ ] C\n  - [ ] Test\n- [ ] C++\n  - [ ] Test\n- [ ] C/Test\n- [ ] [Go](#a)\n- [ ] [Go](#b)';
    expect(new Set(field('key', text)).size).toBe(7);
    expect(problems(text)).toEqual([]);
  });

  test('outlast a change of markup, case or link target', () => {
    expect(field('key', '- [ ] [Add a **user**](#1)')).toEqual(field('key', '- [x] add a user'));
  });

  test('can be kept as an id when the text changes, with those of the children', () => {
    const before = field('key', '- [ ] Back up /etc\n  - [ ] Check');
    expect(field('key', `- [ ] Save it {#${before[0]}}\n  - [ ] Check`)).toEqual(before);
  });

  test('twins are a warning, and neither takes the other’s key when one goes', () => {
    const twins = '- [ ] Restart\n- [ ] Restart';
    expect(problems(twins)).toEqual(['2:7 warning duplicate-item']);
    expect(new Set([...field('key', twins), ...field('key', '- [ ] Restart')]).size).toBe(3);
  });

  test('do not depend on which other items there are, or their order', async () => {
    const names = fc.uniqueArray(fc.stringMatching(/^[a-c+/~%]{1,3}$/), { minLength: 1 });
    const keysOf = (items) => new Map(defineChecklist({ items }).items.map((i) => [i.name, i.key]));
    await fc.assert(
      fc.property(names, names, (first, second) => {
        const pairs = [...keysOf(first), ...keysOf(second)];
        for (const [name, key] of pairs) {
          expect(pairs.filter(([n, k]) => (n === name) !== (k === key))).toEqual([]);
        }
      }),
    );
  });
});

describe('bad input', () => {
  test('all faults show at once, each at its place', () => {
    const text = `Intro
- [ ] a {#k}
## Heading
- plain
- [-] odd
- [x](#link)
- [ ]
- [ ] b {#k}
- [ ] c {#two words}
- [ ] [d](javascript:alert(1))
[ ] no bullet

Outro`;
    expect(problems(text)).toEqual([
      '4:3 warning missing-checkbox',
      '5:3 error missing-checkbox',
      '6:3 warning missing-checkbox',
      '7:6 error empty-item',
      '8:7 error duplicate-id',
      '9:9 error invalid-id',
      '10:7 warning unsafe-link',
      '11:1 error stray-text',
    ]);
  });

  test('refuses what is past a limit, and takes what is just within', () => {
    const codes = (text) => problemsOf(parseChecklist, text).map(({ code }) => code);
    const lines = (length, step = '') =>
      Array.from({ length }, (_, n) => `${step.repeat(n)}- [ ] Item ${n}\n`).join('');
    expect(parse(lines(10_000)).items).toHaveLength(10_000);
    expect(codes(lines(10_001))).toEqual(['too-many-nodes']);
    expect(codes(lines(100, '  '))).toEqual([]);
    expect(codes(lines(101, '  '))).toEqual(['too-deep']);
    expect(codes(`- [ ] ${'a'.repeat(6e6)}`)).toEqual(['too-large']);
    expect(codes('text\n'.repeat(1e6))).toHaveLength(100);
  });

  // In quadratic time, any of these would outlast the test.
  test.each([
    ['{#', []],
    [' ', []],
    ['\n a', []],
    ['[', ['too-large']],
    ['`', ['too-large']],
    ['<!--', ['too-large']],
    ['{/*', ['too-large']],
  ])('gets through a long run of %j', (run, codes) => {
    const found = problemsOf(parseChecklist, `- [ ] a${run.repeat(200_000)}b`);
    expect(found.map(({ code }) => code)).toEqual(codes);
  });

  test('any text gives an item for each bullet, or positioned errors', async () => {
    const piece = fc.constantFrom(...'\n \t*[]()ab`\\', '\n- [ ] a', '\n  - [x] b', '{#', '}');
    await fc.assert(
      fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
        const text = `- [ ] c${pieces.join('')}`;
        const errors = problemsOf(parseChecklist, text).filter((d) => d.severity === 'error');
        for (const { line } of errors) expect(text.split('\n')[line - 1]).toMatch(/\S/);
        if (errors.length > 0) return;
        expect(new Set(field('key', text)).size).toBe(text.match(/^\s*[-*]\s*\[/gm).length);
      }),
    );
  });
});

describe('typed data', () => {
  test('gives the same model as Markdown, with that Markdown as its source', () => {
    const defined = defineChecklist({
      items: [
        { text: 'Run the **tests**', done: true },
        { text: '[Write the notes](#notes)', children: ['Thank the café'] },
        { text: 'Tag it', id: 'tag' },
      ],
    });
    expect(defined).toEqual(parse(RELEASE_TASKS));
    expect(defined.source).toBe(RELEASE_TASKS);
  });

  test('its source reads back with the same names and keys, whatever the text', async () => {
    const texts = hostileText.filter((text) => !text.includes('\0'));
    await fc.assert(
      fc.property(texts, (text) => {
        const defined = defineChecklist({ items: [`a${text}`] }, quietly);
        const { name, key } = defined.items[0];
        expect(parse(defined.source).items).toMatchObject([{ name, key }]);
      }),
    );
  });

  test('names the way to each fault, and stops at a loop', () => {
    const found = problemsOf(defineChecklist, { items: [{ id: 'a' }, { text: 'b', done: 'yes' }] });
    expect(found.map(({ path, code }) => `${path} ${code}`)).toEqual([
      'items[0] missing-field',
      'items[1].done invalid-value',
    ]);
    expect(problemsOf(defineChecklist, { items: [] })[0].code).toBe('no-items');
    const loop = { text: 'a', children: [] };
    loop.children.push(loop, loop);
    expect(problemsOf(defineChecklist, { items: [loop] })).toMatchObject([{ code: 'too-deep' }]);
  });
});
