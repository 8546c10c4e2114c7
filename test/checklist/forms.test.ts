import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineChecklist, parseChecklist } from '../../src/features/checklist/index.ts';
import { blocksOf } from '../../src/features/checklist/model.ts';
import { RUNBOOK } from '../support/kit-runbook.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';

const parse = (text) => parseChecklist(text, { onWarning() {} });
const field = (name, text) => parse(text).items.map((item) => item[name]);
const details = (text) => field('details', text).map((block) => block?.markdown);
const sections = (text) => parse(text).sections?.map((s) => `${s.title} ${s.start}+${s.count}`);
const problems = (text) => problemsOf(parseChecklist, text).map(brief);

describe('sections', () => {
  test('a bold line between items starts one, and does not join the item above', () => {
    const text = '- [ ] Tag\n**After**\n- [ ] Announce\n  - [ ] Mail\n\n__Later__:\n- [ ] Rest';
    expect(field('name', text)).toEqual(['Tag', 'Announce', 'Mail', 'Rest']);
    expect(sections(text)).toEqual(['After 1+2', 'Later 3+1']);
  });

  test('a section counts the items of its subsections', () => {
    const text = '## A ##\n### B\n- [ ] b\n**C**\n- [ ] c\n### D\n- [ ] d\n\nE\n---\n- [ ] e';
    expect(sections(text)).toEqual(['A 0+3', 'B 0+2', 'C 1+1', 'D 2+1', 'E 3+1']);
  });

  test.each([
    '- [ ] Be\n  **careful**',
    '- [ ] a\n\n  **Note**\n\n  ### Why',
    '- [ ] a\n\n**One** or **two**',
    '- [ ] a\n---\n- [ ] b',
    ':::note\n**Careful**\n- now\n:::\n- [ ] a',
    '---\ntitle: Front matter\n---\n- [ ] a',
  ])('%j has none', (text) => expect(sections(text)).toBeUndefined());

  test('text outside the items stays where it was written', () => {
    const model = parse(RUNBOOK);
    expect(model.intro.markdown).toBe('Allow an hour.');
    expect(model.sections[0].details.markdown).toBe('Work on a copy.');
    expect(model.items.map(({ after }) => after?.markdown).slice(2)).toEqual([
      'Repeat from step 1 if it fails.',
      undefined,
      'Wait for replies.',
    ]);
  });
});

describe('numbers and letters', () => {
  test.each([
    ['1. 2. 3.', '1. 2. 3.'],
    ['1. 1. 1.', '1. 2. 3.'],
    ['0) 1) 5)', '0) 1) 5)'],
    ['1. - 1.', '1.  1.'],
    ['a. b. (c) iv. 2.1', 'a. b. (c) iv. 2.1'],
  ])('%s is shown as %s', (written, shown) => {
    const lines = written.split(' ').map((marker, n) => `${marker} [ ] Item ${n}`);
    expect(field('marker', lines.join('\n')).join(' ')).toBe(shown);
  });

  test('they start again after a heading or a paragraph', () => {
    const text = '1. [ ] a\n## H\n1. [ ] b\n\nThen:\n\n1. [ ] c\n   1. [ ] d';
    expect(field('marker', text)).toEqual(['1.', '1.', '1.', '1.']);
  });

  test.each(['  ', ''])('lettered items with the indent %j are children', (indent) => {
    const text = `1. [ ] Announce\n${indent}a. [ ] Mail\n${indent}b. [x] Chat\n2. [ ] Rest`;
    expect(field('key', text)).toEqual(['announce', 'announce/mail', 'announce/chat', 'rest']);
  });

  test('a letter without a checkbox is text', () => {
    expect(field('name', '- [ ] Go to plan\n  b. [Then](#x) rest')).toEqual([
      'Go to plan b. Then rest',
    ]);
  });
});

describe('details', () => {
  test.each([
    ['a paragraph', '\n  One\n  two\n\n  Three', 'One\ntwo\n\nThree'],
    ['text that lines up with the words', '\n      One', 'One'],
    ['bullets', '  - one\n    - two\n  • three', '- one\n  - two\n- three'],
    ['numbered steps', '  1. one\n  2. two', '1. one\n2. two'],
    ['a quotation', '  > one', '> one'],
    ['an aside', '  :::tip\n  One\n  :::', ':::tip\nOne\n:::'],
    ['indented code', '\n        npm ci', '    npm ci'],
    ['code that is not indented', '```\nnpm ci\n```', '```\nnpm ci\n```'],
    [
      'code that looks like a checklist',
      '  ````md\n  # A\n  - [ ] b {#c}\n\n  \t<!-- d -->\n  ```\n  ````',
      '````md\n# A\n- [ ] b {#c}\n\n\t<!-- d -->\n```\n````',
    ],
  ])('%s', (_, written, markdown) => {
    expect(details(`- [ ] a\n${written}\n- [ ] z`)).toEqual([markdown, undefined]);
  });

  test('a block knows its place in the file', () => {
    expect(parse(RUNBOOK).items[0].details.at).toMatchObject({ line: 9, column: 4 });
  });

  test('what would be lost or swallowed is an error', () => {
    const text = `- [ ] a
  \`\`\`sh
- [ ] b
  - [-] c
  :::note
- [ ] d
<!-- e

[f]: /f/
~~~`;
    expect(problems(text)).toEqual([
      '2:3 error unclosed-block',
      '4:5 error missing-checkbox',
      '5:3 error unclosed-block',
      '7:1 error unclosed-block',
      '9:1 error stray-text',
      '10:1 error unclosed-block',
    ]);
    expect(problems(`- [ ] a\n\n  ${'b'.repeat(100_001)}`)).toEqual(['3:3 error too-large']);
  });
});

describe('plain lists', () => {
  const PLAIN = `## Before you start

- Write access
  - to the café
    **and** its keys
- A token

## Steps

- [ ] Test
- [ ] Tag

See also:
1. The guide
2. The FAQ
`;

  test('a list with no checkbox is text, with no warning', () => {
    const { sections, items } = parse(PLAIN);
    expect(problems(PLAIN)).toEqual([]);
    expect(sections[0].details.markdown).toBe(
      '- Write access\n  - to the café\n    **and** its keys\n- A token',
    );
    expect(items.map(({ key }) => key)).toEqual(['test', 'tag']);
    expect(items[1].after.markdown).toBe('See also:\n1. The guide\n2. The FAQ');
  });

  test.each([
    ['- one\n- [ ] a\n- two\n  more\n\n- [ ] b', ['1:3', '3:3']],
    ['1. [ ] a\n2. one', ['2:4']],
    ['- Group\n  - [ ] a\n  - one\n- Other\n  - [ ] b', ['3:5']],
    ['1. one\n- [ ] a\n* two', []],
    ['- one\n## Steps\n- [ ] a\n\nText\n\n- two', []],
    ['- [ ] a\n  - detail\n  - [ ] b', []],
  ])('%j mixes plain items with tasks at %j', (text, places) => {
    expect(problems(text)).toEqual(places.map((place) => `${place} warning missing-checkbox`));
  });

  test('a plain item stays in its place, and the tasks below it are not children of a task above', () => {
    const { items } = parse('- [ ] a\n- Group\n  **Bold**\n  - [ ] b\n    - [ ] c');
    expect(items.map(({ key }) => key)).toEqual(['a', 'b', 'b/c']);
    expect(items[0].after.markdown).toBe('- Group\n  **Bold**');
  });

  test.each(
    Object.entries({
      ...SAVED_AS,
      'with tabs': (text) => text.replace(/^ {4}/gm, '\t').replace(/^- /gm, '-\t'),
      'with no-break spaces': (text) =>
        text.replace(/^ *(- |\d\. )?/gm, (lead) => lead.replaceAll(' ', '\u00a0')),
    }),
  )('saved %s', (_, save) => expect(parse(save(PLAIN))).toEqual(parse(PLAIN)));
});

test('comments are ignored, except in code', () => {
  const text = `<!-- a --> - [ ] One <!-- b
  c --> two {#id} {/* d */}
<!--
- [ ] e
\`\`\`
-->
- [ ] Type \`<!-- f -->\` or <!-- g
- [ ] h -->`;
  expect(field('name', text)).toEqual(['One two', 'Type <!-- f --> or <!-- g', 'h -->']);
  expect(field('key', text)[0]).toBe('id');
});

describe('files as people save them', () => {
  const indentWith = (indent) => (text) => text.replace(/^ {3}/gm, indent);
  test.each(
    Object.entries({
      ...SAVED_AS,
      'with tabs': indentWith('\t'),
      'with no-break spaces': (text) =>
        indentWith('\u00a0'.repeat(3))(text).replace(/(?<=^\s*(##|-|\w\.)|\[.\]|\[) /gm, '\u00a0'),
    }),
  )('%s', (_, save) => expect(parse(save(RUNBOOK))).toEqual(parse(RUNBOOK)));
});

test('any mix of lines gives errors, or keeps every word outside comments once', async () => {
  const start = fc.constantFrom(
    ...['- [ ] ', '1. [x] ', 'a. [ ] ', '- ', '', '## ', '> ', '```', ':::', '\n', '---\n'],
  );
  const line = fc.tuple(fc.constantFrom('', ' ', '  ', '    ', '\t'), start);
  await fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
      const written = lines.map(([indent, mark], n) => `${indent}${mark}w${n}w`);
      const text = ['- [ ] first', ...written].join('\n');
      if (problems(text).some((problem) => problem.includes('error'))) return;
      const model = parse(text);
      const shown = [
        ...model.items.map(({ name }) => name),
        ...(model.sections ?? []).map(({ title }) => title),
        ...blocksOf(model).map(({ markdown }) => markdown),
      ];
      expect(shown.join(' ').match(/w\dw/g)?.sort()).toEqual(text.match(/w\dw/g)?.sort());
    }),
  );
});

test('the source of typed data escapes only what would be read as a comment', () => {
  const { source } = defineChecklist({ items: ['a <!-- b', 'c --> {/* d */}'] });
  expect(source).toBe('- [ ] a <!-- b\n- [ ] c --> \\{/* d */}\n');
  expect(field('name', source)).toEqual(['a <!-- b', 'c --> {/* d */}']);
});

test('typed data has sections, numbers and details, and its source reads back', () => {
  const defined = defineChecklist({
    numbered: true,
    items: [
      { section: 'Before', details: 'Work on a copy.' },
      {
        text: 'Install',
        details: `
          Run:

              npm ci
        `,
        children: ['Check <!-- it -->'],
      },
      { section: 'After' },
      'Rest',
    ],
  });
  expect(defined.items.map(({ marker }) => marker)).toEqual(['1.', undefined, '2.']);
  expect(defined.items[0].details.markdown).toBe('Run:\n\n    npm ci');
  const read = parse(defined.source);
  expect(read.sections).toEqual(defined.sections);
  const summary = ({ name, key, marker, details }) => ({ name, key, marker, details });
  expect(read.items.map(summary)).toEqual(defined.items.map(summary));
});
