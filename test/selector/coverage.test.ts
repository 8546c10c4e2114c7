import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineSelector, parseSelector } from '../../src/features/selector/index.ts';
import { resolveValues, shownResults, unanswered } from '../../src/features/selector/select.ts';
import { holds } from '../../src/features/selector/when.ts';
import { problemsOf } from '../support/problems.ts';
import { INSTALL_YAML, twoWayYaml } from '../support/selectors.ts';

const messages = (yaml) => problemsOf(parseSelector, yaml).map(({ message }) => message);

test('a combination without a result is named, until there is an "otherwise"', () => {
  const yaml = INSTALL_YAML.replace('- body: |', '- when: { gpu: cpu }\n    body: |');
  expect(messages(yaml)).toEqual(['No result is shown for "os=linux,gpu=cuda".']);
  expect(messages(`${yaml}  - { otherwise: true, body: Ask us. }`)).toEqual([]);
});

test('a result that needs a disabled answer is reported with the combination', () => {
  const [problem] = problemsOf(parseSelector, INSTALL_YAML.replace('os: windows,', 'os: macos,'));
  expect(problem).toMatchObject({ code: 'never-shown', line: 28 });
  expect(problem.hint).toContain('"gpu=cuda" cannot be chosen with "os=macos"');
});

test('a gap between ranges is found, unless a pattern rules it out', () => {
  const yaml = (rules) => `id: a
questions: { nodes: { text: Nodes, input: number, min: 1, ${rules} } }
results: [{ when: { nodes: { max: 3 } }, body: Few }, { when: { nodes: { min: 4 } }, body: Many }]`;
  expect(messages(yaml(''))).toEqual(['No result is shown for "nodes=3.5".']);
  expect(messages(yaml("pattern: '\\d+'"))).toEqual([]);
  expect(messages(yaml('max: 3'))).toEqual(['This result is never shown.']);
});

test('a hundred two-way questions are searched to the end', () => {
  expect(messages(twoWayYaml(100))).toEqual([]);
});

test('a search that is too large says that it was cut short', () => {
  // Twelve pigeons never fit into eleven holes, but only trying them all shows that.
  const ids = Array.from({ length: 12 }, (_, n) => `q${n}`);
  const answers = ids.slice(1);
  const results = ids.flatMap((a, n) =>
    ids
      .slice(n + 1)
      .flatMap((b) => answers.map((key) => ({ when: { [a]: key, [b]: key }, body: 'x' }))),
  );
  const questions = ids.map((id) => ({ id, text: id, answers }));
  const problems = problemsOf(defineSelector, { id: 'a', questions, results });
  expect(problems.map(({ code }) => code)).toEqual(['search-cut-short']);
});

const IDS = ['q0', 'q1', 'q2', 'q3'];
const keys = fc.subarray(['a', 'b'], { minLength: 1 });
// The even questions are multiple choices, so only they can have "all".
const conditionOn = (n) => {
  const match = n % 2 === 0 ? fc.oneof(keys, fc.record({ all: keys })) : keys;
  return fc.oneof(
    match,
    fc.record({ not: match }),
    fc.tuple(fc.constant('a'), fc.record({ not: match })),
  );
};
const conditions = (count) =>
  fc
    .array(
      fc.nat(count - 1).chain((n) => fc.tuple(fc.constant(IDS[n]), conditionOn(n))),
      { minLength: 1, maxLength: 2 },
    )
    .map(Object.fromEntries);
const when = (count) =>
  count === 0
    ? fc.constant({})
    : fc.oneof(fc.constant({}), conditions(count), fc.tuple(conditions(count), conditions(count)));
const question = (id, n) =>
  fc.record({
    id: fc.constant(id),
    text: fc.constant(id),
    multiple: n % 2 === 0 ? fc.constant(true) : fc.boolean(),
    // Every answer of the first question is available, so a reader can always give one.
    required: n === 0 ? fc.boolean() : fc.constant(false),
    when: when(n),
    answers: fc.record({
      a: fc.record({ when: when(n) }),
      b: fc.record({ when: when(n), exclusive: n % 2 === 0 ? fc.boolean() : fc.constant(false) }),
    }),
  });
const definitions = fc.record({
  id: fc.constant('a'),
  questions: fc.tuple(...IDS.map(question)),
  results: fc.array(fc.record({ when: when(4), otherwise: fc.boolean(), body: fc.constant('x') }), {
    minLength: 1,
    maxLength: 4,
  }),
});

test('the warnings agree with trying every combination', async () => {
  const subsets = [[], ['a'], ['b'], ['a', 'b']];
  const everything = Array.from(
    { length: 256 },
    (_, bits) => new Map(IDS.map((id, n) => [id, subsets[(bits >> (2 * n)) & 3]])),
  );
  await fc.assert(
    fc.property(definitions, (definition) => {
      const warnings = [];
      const selector = defineSelector(definition, { onWarning: (each) => warnings.push(each) });
      const states = everything
        .map((wanted) => resolveValues(selector, wanted))
        .filter((values) => unanswered(selector, values).length === 0);
      const shown = states.map((values) => shownResults(selector, values));
      const expected = shown.some((results) => results.length === 0) ? ['no-result results'] : [];
      selector.results.forEach((result, n) => {
        if (!shown.flat().includes(result)) expected.push(`never-shown results[${n}]`);
      });
      selector.questions.forEach(({ id, answers, multiple }, n) => {
        const asked = states.filter((values) => values.has(id));
        if (asked.length === 0) return expected.push(`never-shown questions[${n}]`);
        if (!multiple && asked.some((values) => values.get(id).length === 0))
          expected.push(`no-answer questions[${n}]`);
        for (const answer of answers)
          if (!asked.some((values) => holds(answer.when, values)))
            expected.push(`never-shown questions[${n}].answers.${answer.id}`);
      });
      expect(warnings.map(({ code, path }) => `${code} ${path}`).sort()).toEqual(expected.sort());
    }),
  );
});
