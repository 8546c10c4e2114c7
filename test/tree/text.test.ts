import { describe, expect, test } from 'vitest';
import { defineTree, domainQuadrant, parseTree, walk } from '../../src/features/tree/index.ts';
import { fixture } from '../compat/fixture.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';
import { CACHE_YAML } from '../support/trees.ts';

const YAML = fixture('tree-v1-retries.yaml');
const resultWith = (fields) => ({
  id: 't',
  root: { kind: 'result', id: 'r', heading: 'R', ...fields },
});
const withAnswers = (...answers) =>
  `id: t\nscope: s\nrootQuestion: q\nquestions:\n  q:\n    text: Q\n    whyAsk: W\n    answers:\n${answers.map((answer) => `      ${answer}\n`).join('')}`;

describe('block Markdown', () => {
  test('is kept as written, with a position that stays out of JSON', () => {
    const { body } = walk(parseTree(YAML, { file: 'a.yaml' }), ['no']).node;
    expect(body.at).toEqual({ file: 'a.yaml', line: 23, column: 7 });
    expect(JSON.stringify(body)).toBe(
      '{"markdown":"```sh\\nprintctl stop\\nprintctl start\\n```"}',
    );
  });

  test.each([
    ['One *line*\nthat wraps', false],
    ['1. Install', false],
    ['> 5 GB', false],
    ['Write `![a](b)`', false],
    ['One\n\nTwo', true],
    ['![A](./a.png)', true],
    ['![[a.png]]', true],
    ['Do:\n1. this', true],
    ['a | b\n--|--\n1 | 2', true],
    [':::note\nA\n:::', true],
  ])('%j needs a block: %s', (description, isBlock) => {
    const [result] = defineTree(resultWith({ description }), { onWarning() {} }).nodes;
    expect(result.descriptionBlock?.markdown).toBe(isBlock ? description : undefined);
  });

  test('keeps its lines in the version 1 field, and loses the indent of a template literal', () => {
    const description = `
      Run:

      \`\`\`sh
      rm -r *_a_*
      npm ci
      \`\`\`
    `;
    const [result] = defineTree(resultWith({ description }), { onWarning() {} }).nodes;
    expect(result.descriptionBlock.markdown).toBe('Run:\n\n```sh\nrm -r *_a_*\nnpm ci\n```');
    expect(result.description).toBe('Run:\n\n    rm -r *_a_*\n    npm ci');
  });

  test('has its links checked, each on its own line', () => {
    const problems = problemsOf(parseTree, YAML.replace('/log/', 'javascript:go'));
    expect(problems.map(brief)).toEqual(['43:13 warning unsafe-link']);
  });

  test('gets a warning in a one-line field, and a limit', () => {
    expect(problemsOf(defineTree, resultWith({ tips: ['Run:\n```\nls\n```'] }))).toMatchObject([
      {
        code: 'block-in-line',
        path: 'root.tips[0]',
        message: expect.stringContaining('code block'),
      },
      { code: 'no-question' },
    ]);
    const description = '- *a\n'.repeat(100_000);
    expect(problemsOf(defineTree, resultWith({ description }))).toMatchObject([
      { code: 'too-large' },
    ]);
  });

  test.each(Object.keys(SAVED_AS))('is the same in a file saved %s', (form) => {
    expect(parseTree(SAVED_AS[form](YAML))).toEqual(parseTree(YAML));
  });
});

describe('short forms', () => {
  test('an outcome’s label gives its id, and is shared only with the same outcome', () => {
    const tree = parseTree(
      withAnswers(
        'a: { outcome: Call support }',
        'b: { outcome: { id: call-support, label: Call support, path: x } }',
        'c: { outcome: Use C }',
        'd: { outcome: Use C++ }',
        'e: { outcome: Use C++ }',
        'f: { outcome: Q }',
        'g: { outcome: call-support }',
      ),
    );
    expect(
      tree.nodes[0].options.map(({ label, next }) => `${label} ${tree.nodes[next].id}`),
    ).toEqual([
      'a call-support',
      'b call-support',
      'c use-c',
      'd use-c-2',
      'e use-c-2',
      'f q-2',
      'g call-support',
    ]);
    expect(tree.nodes).toHaveLength(5);
  });

  test('a comma inside braces gets a hint to add quotes', () => {
    const yaml = withAnswers('a: { outcome: { id: w, label: Unplug it, wait, then retry } }');
    expect(problemsOf(parseTree, yaml)).toMatchObject([
      { line: 9, column: 48, hint: 'Put the text in quotes: label: "Unplug it, wait, then retry"' },
    ]);
  });

  test('missing reasons are one warning', () => {
    expect(problemsOf(parseTree, CACHE_YAML.replace(/.*whyAsk.*\n/g, ''))).toMatchObject([
      { code: 'missing-why', message: 'There is no "whyAsk" in question "shared", or in 1 more.' },
    ]);
  });

  test('what domainQuadrant returns can be the root', () => {
    const tree = defineTree({ id: 't', root: domainQuadrant({ key: 'auth', label: 'Auth' }) });
    expect(walk(tree, ['guide']).node.id).toBe('auth-guide');
  });
});

test('a link beside another target, and a misspelled label, get a warning', () => {
  const yaml = `${withAnswers('a: { outcome: End, link: /x/ }')}labels: { negatve: Bad }`;
  expect(problemsOf(parseTree, yaml).map(brief)).toEqual([
    '9:32 warning ambiguous-answer',
    '10:11 warning unknown-field',
  ]);
});
