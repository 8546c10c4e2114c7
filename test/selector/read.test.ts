import Ajv from 'ajv';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { jsonSchemas } from '../../scripts/schemas.ts';
import { problemInTime } from '../../src/features/selector/check/pattern.ts';
import { defineSelector, parseSelector } from '../../src/features/selector/index.ts';
import { problemWith } from '../../src/features/selector/select.ts';
import { selectorTranslations } from '../../src/features/selector/translations.ts';
import { hostileText } from '../support/arbitraries.ts';
import { brief, problemsOf, SAVED_AS } from '../support/problems.ts';
import { INSTALL_YAML, PICKER_YAML, twoWayYaml } from '../support/selectors.ts';

const QUIET = { onWarning() {} };
const problemsWith = (from, to) => problemsOf(parseSelector, INSTALL_YAML.replace(from, to));

test.each(Object.entries(SAVED_AS))('a file saved %s gives the same model', (_, save) => {
  expect(parseSelector(save(INSTALL_YAML))).toEqual(parseSelector(INSTALL_YAML));
});

test.each([INSTALL_YAML, PICKER_YAML])('typed data gives the same model as YAML (%#)', (yaml) => {
  const selector = defineSelector(parse(yaml));
  expect(problemsOf(parseSelector, yaml)).toEqual([]);
  expect([selector, parseSelector(selector.source)]).toEqual(Array(2).fill(parseSelector(yaml)));
  expect(new Ajv({ strict: false }).validate(jsonSchemas()['selector.json'], parse(yaml))).toBe(
    true,
  );
});

test.each([
  ['os: windows, gpu', 'oss: windows, gpu', '28:13 error dangling-reference', 'mean "os"'],
  ['[linux, windows]', '[linux, windos]', '12:65 error dangling-reference', 'mean "windows"'],
  ['detect: os', 'default: mac', '6:14 error dangling-reference', 'mean "macos"'],
  ['detect: os', 'default: [linux, macos]', '6:14 error invalid-value', 'multiple'],
  ['detect: os', 'when: { gpu: cpu }', '6:13 error later-question', 'Move'],
  ['detect: os', 'when: { os: linux }', '6:13 error later-question', 'Move'],
  ['detect: os', 'min: 1', '6:10 error misplaced-field', 'Remove'],
  ['os: windows, gpu', 'name: x, gpu', '28:19 error invalid-condition', 'input: number'],
  ['os: windows, gpu', 'os: { min: 1 }, gpu', '28:17 error invalid-condition', 'key'],
  ['os: windows, gpu', 'os: [], gpu', '28:17 error invalid-condition', 'key'],
  ['os: windows, gpu', 'os: { not: linux, macos }, gpu', '28:31 error invalid-condition', 'list'],
  [
    'os: windows, gpu',
    'os: { all: [linux, macos] }, gpu',
    '28:19 error invalid-condition',
    'multiple',
  ],
  ['os: windows, gpu', 'extras: { all: [] }, gpu', '28:28 error invalid-condition', 'key'],
  [
    'os: windows, gpu',
    'extras: [{ all: [plot] }], gpu',
    '28:30 error dangling-reference',
    'mean "plots"',
  ],
  ['{ os: windows, gpu: cuda }', '', '28:5 warning empty-condition', 'remove'],
  ['{ os: windows, gpu: cuda }', '{}', '28:5 warning empty-condition', 'remove'],
  ['{ os: windows, gpu: cuda }', '[]', '28:11 error invalid-condition', 'Add'],
  ['{ os: windows, gpu: cuda }', '[{ os: linux }, {}]', '28:27 error invalid-condition', 'Add'],
  ['{ os: windows, gpu: cuda }', 'windows', '28:11 error wrong-type', 'name: value'],
  ['detect: os', 'default: []', '6:14 warning empty-default', 'required: true'],
  ['input: text', 'input: text\n    required: true', '22:14 error misplaced-field', 'Remove'],
  ['default: my-app', 'syncKey: pkg', '21:14 error misplaced-field', 'Remove'],
  ["join: ','", 'control: select', '16:14 error misplaced-field', 'Remove'],
  ['insert: cu12', 'exclusive: true', '12:42 error misplaced-field', 'Remove'],
  ['cu12', '[a]', '12:39 error wrong-type', 'quotes'],
  ['cu12', "{ 'a b': c }", '12:41 error invalid-id', 'letter'],
  ['cu12', "'{{name}}'", '12:39 warning later-question', 'Move'],
  ['cu12', "'{{OS}}'", '12:39 warning unknown-placeholder', '{{os}}'],
  ['cu12', 'a={{os}}', '12:41 error invalid-yaml', 'in quotes'],
  ['[a-z0-9-]+', '([a-z0-9]+-?)+', '22:14 warning slow-pattern', 'mandatory'],
  ['body: |', 'body: >', '24:11 warning folded-code', '"|"'],
  [/results:[^]*/, '', '1:1 error missing-field', 'applyTo="page"'],
  [
    /results:[^]*/,
    'results:\n  - body: {{os}} install',
    '24:11 error invalid-yaml',
    '- body: "{{os}} install"',
  ],
  [/results:[^]*/, 'results:\n  - body: {{os}}', '24:11 error invalid-yaml', '- body: "{{os}}"'],
  [
    /results:[^]*/,
    'results:\n  - body: Run: this',
    '24:11 error invalid-yaml',
    '- body: "Run: this"',
  ],
  ['default: my-app', 'default: My App', '21:14 error invalid-value', 'could type'],
  ['[a-z0-9-]+', 'a)(b', '22:14 error invalid-value', 'JavaScript'],
  ['multiple: true', 'multiple: false', '16:11 error misplaced-field', 'Remove'],
  ['id: install\n', '', '1:1 error missing-field', 'id: install'],
  ['{{name}}', '{{nmae}}', '26:18 warning unknown-placeholder', '{{name}}'],
  ['{{gpu}}', '{{ GPU }}', '26:37 warning unknown-placeholder', '{{gpu}}'],
  ['driver first', '[x](/{{name}})', '29:35 warning typed-value-in-link', 'code'],
  ['text: Compute', 'text: Compute\n    detect: os', '10:13 warning nothing-to-detect', 'linux'],
])('%j written as %j is reported at its place', (from, to, expected, hint) => {
  const problems = problemsWith(from, to);
  expect(problems.map(brief)).toEqual([expected]);
  expect(problems[0].hint).toContain(hint);
});

test.each([
  ['{{gpu.wheel}}', '{{gpu.whel}}', '18:15 warning unknown-placeholder', 'mean "gpu.wheel"'],
  ['cpu: CPU', 'cpu: { insert: { wheel: cpu } }', '8:22 warning missing-insert', "conda: ''"],
  ['required: true', 'default: [lid, none]', '12:14 error invalid-value', 'either'],
])('in a picker, %j written as %j is reported at its place', (from, to, expected, hint) => {
  const problems = problemsOf(parseSelector, PICKER_YAML.replace(from, to));
  expect(problems.map(brief)).toEqual([expected]);
  expect(problems[0].hint).toContain(hint);
});

test('a default on which a pattern never ends is given up, even if the pattern has no warning', () => {
  const yaml = INSTALL_YAML.replace('[a-z0-9-]+', '(?!-)(\\w|\\d)+').replace(
    'my-app',
    `${'1'.repeat(60)}-`,
  );
  expect(problemsOf(parseSelector, yaml)).toMatchObject([
    { code: 'invalid-value', line: 21, message: expect.stringContaining('takes too long') },
  ]);
});

test.each(['([a-z0-9]+-?)+', '(\\w|\\d)+', '^(\\w|\\d){1,63}$', '(1|11)+a?', '[a-z]+(-[a-z]+)*'])(
  'the pattern %s allows the values that it names, and cannot freeze a tab',
  (pattern) => {
    const questions = { name: { text: 'Name', input: 'text', pattern } };
    const definition = { id: 'a', questions, results: [{ body: 'A' }] };
    const [question] = defineSelector(definition, { onWarning() {} }).questions;
    expect(question.pattern).toBe(pattern);
    expect(problemInTime(question, `${'1'.repeat(60)}!`)).toBe('mismatch');
    const written = new RegExp(`^(?:${pattern})$`, 'u');
    const longer = (values) => values.flatMap((value) => [...'a1-_A'].map((next) => value + next));
    const values = ['', ...longer(['', ...longer(['', ...longer(['', ...'a1-_A'])])])];
    expect(values.filter((value) => !problemWith(question, value))).toEqual(
      values.filter((value) => written.test(value)),
    );
  },
);

test('inserts that double with each question are refused', () => {
  const questions = Array.from({ length: 40 }, (_, n) => ({
    id: `q${n}`,
    text: 'Q',
    answers: { a: { insert: n === 0 ? 'a' : `{{q${n - 1}}}`.repeat(2) } },
  }));
  const problems = problemsOf(defineSelector, { id: 'a', questions, results: [{ body: 'x' }] });
  expect(problems.map(({ code }) => code)).toEqual(['too-large']);
});

test('all errors are reported at once', () => {
  const yaml = INSTALL_YAML.replace('  name:', '  my name:').replaceAll('os: ', 'so: ');
  expect(problemsOf(parseSelector, yaml).map(({ code }) => code)).toEqual([
    'dangling-reference',
    'invalid-id',
    'dangling-reference',
  ]);
});

test('braces that are meant for another tool get no warning', () => {
  const braces =
    '${{ secrets.TOKEN }} {{ .name }} {{.name}} {{ name.first }} {{id}} {{ page }} {{#each}} {{}}';
  expect(problemsWith('{{name}}', braces)).toEqual([]);
});

test('"insert" and "join" keep their spaces, and may be empty', () => {
  const yaml = INSTALL_YAML.replace("','", "', '")
    .replace('cu12', "''")
    .replace('Plots', '{ insert: " -p" }');
  for (const { questions } of [parseSelector(yaml), defineSelector(parse(yaml))]) {
    expect(questions[1].answers[1].insert).toBe('');
    expect(questions[2]).toMatchObject({ join: ', ', answers: [{ insert: ' -p' }, {}] });
  }
});

test('a list keeps numeric keys in order, and a template literal loses its indent', () => {
  const { questions, results } = defineSelector({
    id: 'node',
    questions: { version: { text: 'Version', answers: ['22', { id: '20', hint: 'Old' }] } },
    results: [{ body: '\n      - One\n        - Two\n    ' }],
  });
  expect(questions[0].answers.map(({ id }) => id)).toEqual(['22', '20']);
  expect(results[0].body.markdown).toBe('- One\n  - Two');
});

test('input past a limit is refused with one error', () => {
  const codes = (read, input) => problemsOf(read, input).map(({ code }) => code);
  const { id, questions } = parse(INSTALL_YAML);
  const withResults = (results) => codes(defineSelector, { id, questions, results });
  expect(codes(parseSelector, twoWayYaml(101))).toEqual(['too-many-nodes']);
  expect(withResults(Array(10_001).fill({ body: 'x' }))).toEqual(['too-many-nodes']);
  expect(withResults([{ body: 'x'.repeat(100_001) }])).toEqual(['too-large']);
});

test('hostile text survives the way through the YAML that typed data is shown as', async () => {
  await fc.assert(
    fc.property(hostileText, hostileText, hostileText, (key, text, word) => {
      const insert = ` ${word} `;
      const answers = [{ id: key, value: text, hint: text, insert }];
      const questions = { constructor: { text, multiple: true, join: insert, answers } };
      const results = [{ when: { constructor: key }, body: text }];
      const selector = defineSelector({ id: key, title: text, questions, results }, QUIET);
      expect(parseSelector(selector.source, QUIET)).toEqual(selector);
    }),
  );
});

test('any value in any field gives a model or positioned errors, never a crash', async () => {
  const lines = INSTALL_YAML.split('\n');
  const value = fc.oneof(hostileText, fc.json({ maxDepth: 2 }));
  await fc.assert(
    fc.property(fc.nat(lines.length - 1), value, (n, text) => {
      const yaml = lines
        .with(
          n,
          lines[n].replace(/:.*/, () => `: ${text}`),
        )
        .join('\n');
      for (const { line, hint } of problemsOf(parseSelector, yaml))
        expect([line > 0, hint.length > 0]).toEqual([true, true]);
    }),
  );
});

test.each([
  ['CPU only', '7.0', true],
  ['{ plots: Plots, audio: Audio }', '[plots, { id: audio, hint: Large }]', true],
  ['os: windows, gpu', 'os: { not: [linux] }, gpu', true],
  ['input: text', 'input: date', false],
  ['insert:', 'isnert:', false],
])('the JSON Schema says whether %j written as %j is valid', (from, to, isValid) => {
  const data = parse(INSTALL_YAML.replace(from, to));
  expect(new Ajv({ strict: false }).validate(jsonSchemas()['selector.json'], data)).toBe(isValid);
});

test('each translation keeps the gaps of the English', () => {
  const gaps = (labels) =>
    Object.entries(labels)
      .sort()
      .map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]);
  for (const labels of Object.values(selectorTranslations))
    expect(gaps(labels)).toEqual(gaps(selectorTranslations.en));
});
