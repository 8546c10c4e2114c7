import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainText } from '../../src/core/inline.ts';
import { parseTree, walk } from '../../src/features/tree/index.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';
import { CACHE_YAML, chainYaml } from '../support/trees.ts';

const edited = (...pairs) => pairs.reduce((text, [from, to]) => text.replace(from, to), CACHE_YAML);

test('shared outcomes are stored once, and every path reaches its own', () => {
  const tree = parseTree(CACHE_YAML);
  expect(tree.nodes.map(({ id }) => id)).toEqual([
    'shared',
    'changes',
    'forever',
    'brief',
    'private',
  ]);
  expect(walk(tree, ['yes', 'Daily']).node).toBe(walk(tree, [2]).node);
  expect(walk(tree, ['yes', 'nope'])).toMatchObject({
    node: { id: 'changes' },
    choices: { length: 1 },
  });
});

test('answers keep their order, and scalars their spelling', () => {
  const yaml = edited(
    ['      yes:', '      10:'],
    ['      no:', '      2:'],
    ['      unsure:', '      __proto__:'],
    ['value: Yes', 'value: 7.0'],
  );
  expect(parseTree(yaml).nodes[0].options.map(({ id, label }) => [id, label])).toEqual([
    ['10', '7.0'],
    ['2', 'No'],
    ['__proto__', 'Unsure'],
  ]);
});

test.each(Object.keys(SAVED_AS))('a file saved %s gives the same tree', (form) => {
  const yaml = edited([/changes/g, 'déjà']);
  expect(parseTree(SAVED_AS[form](yaml))).toEqual(parseTree(yaml));
});

test('HTML and a link that could run code stay text', () => {
  const yaml = edited(['value: Unsure', 'value: "<b>x</b> [y](JavaScript:go()) `z`"']);
  const { label } = parseTree(yaml, { onWarning() {} }).nodes[0].options[2];
  expect(plainText(label)).toBe('<b>x</b> y z');
  expect(label.spans.filter(({ tag }) => tag).map(({ tag }) => tag)).toEqual(['code']);
  expect(problemsOf(parseTree, yaml).map(brief)).toEqual(['20:16 warning unsafe-link']);
});

describe('bad input', () => {
  test.each([
    ['label: Keep it private', 'label: Note: x', '17:18 error invalid-yaml', 'needs quotes'],
    ['    whyAsk: That', '\twhyAsk: That', '27:1 error invalid-yaml', 'Tabs'],
    [
      '    whyAsk: That',
      '\u00a0\u00a0\u00a0\u00a0whyAsk: That',
      '27:1 error invalid-yaml',
      'no-break',
    ],
    ['    text: How often does it change?\n', '', '25:3 error missing-field', '"text"'],
    [
      'nextQuestion: changes',
      'nextQuestion: chnges',
      '11:23 error dangling-reference',
      'Did you mean "changes"?',
    ],
    [
      'rootQuestion: shared',
      'rootQuestion: Shared',
      '3:15 error dangling-reference',
      'Did you mean "shared"?',
    ],
    ['hint: It shows a name', 'nextQuestion: changes', '12:7 error ambiguous-answer', 'both'],
    ['nextQuestion: changes', 'hint: Nothing follows', '9:7 error dead-end', 'neither'],
    ['      unsure:', '      no:', '19:7 error duplicate-key', 'line 12'],
    ['id: private', 'id: forever', '32:15 error duplicate-id', 'another "label"'],
    [/never:[^]*/, 'never: { nextQuestion: changes }', '29:30 error loop', 'changes → changes'],
    [
      'sentiment: negative',
      'sentiment: negatve',
      '18:22 error invalid-value',
      'Did you mean "negative"?',
    ],
    ['scope: caching\n', '', '1:1 warning missing-scope', 'scope'],
    ['    whyAsk: That sets the lifetime.\n', '', '25:3 warning missing-why', 'whyAsk'],
    ['hint:', 'hnit:', '14:9 warning unknown-field', 'Did you mean "hint"?'],
    ['rootQuestion: shared', 'rootQuestion: changes', '5:3 warning unreachable', '"shared"'],
    ['value: Unsure', 'value: Issue #42', '20:22 warning dropped-text', 'comment'],
  ])('%j as %j gives %s', (from, to, problem, words) => {
    const found = problemsOf(parseTree, edited([from, to])).find(
      (each) => each.code === problem.split(' ')[2],
    );
    expect(brief(found)).toBe(problem);
    expect(`${found.message} ${found.hint}`).toContain(words);
  });

  test('a no-break space after a colon is named', () => {
    const problems = problemsOf(parseTree, edited(['scope: ', 'scope:\u00a0']));
    expect(problems).toContainEqual(
      expect.objectContaining({ line: 2, column: 7, message: expect.stringContaining('no-break') }),
    );
  });

  test('all of a file’s errors come at once', () => {
    const yaml = edited(
      ['value: Yes', 'value: a: b'],
      ['sentiment: negative', 'sentiment: bad'],
      ['rootQuestion: shared', 'rootQuestion: x'],
    );
    expect(problemsOf(parseTree, yaml).map(({ line }) => line)).toEqual([3, 10, 18]);
  });

  test('any edit gives a tree or diagnostics inside the file', async () => {
    const marks = fc.constantFrom(
      '',
      ':',
      '- ',
      '\n',
      '  ',
      '[',
      '{',
      '"',
      '&a ',
      '*a',
      '|',
      '#',
      '!',
      '\0',
      '---\n',
      '? ',
      ': !!omap [a: b]\n',
      ': !!binary x\n',
    );
    await fc.assert(
      fc.property(fc.nat(CACHE_YAML.length), fc.nat(30), marks, (start, length, mark) => {
        const yaml = CACHE_YAML.slice(0, start) + mark + CACHE_YAML.slice(start + length);
        for (const { line, hint } of problemsOf(parseTree, yaml)) {
          expect(line).toBeLessThanOrEqual(yaml.split('\n').length);
          expect(hint).not.toBe('');
        }
      }),
      { numRuns: 200 },
    );
  });
});

test('a chain with 2^100 paths is read, and stays small', () => {
  expect(parseTree(chainYaml(100)).nodes).toHaveLength(101);
});
