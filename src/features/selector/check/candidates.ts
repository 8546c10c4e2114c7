import type {
  ChoiceQuestion,
  Condition,
  InputQuestion,
  Question,
  Range,
  Values,
} from '../model.ts';
import { holds, isInRange } from '../when.ts';

/** The answer ids and the ranges that a condition names. */
function operandsOf(condition: Condition | string): (string | Range)[] {
  if (typeof condition === 'string') return [condition];
  if (Array.isArray(condition)) return condition.flatMap(operandsOf);
  if ('not' in condition) return operandsOf(condition.not);
  return 'all' in condition ? condition.all : [condition];
}

/**
 * The values of a question that are worth trying, given the conditions that test it. With `canType`,
 * a number is one that passes all of its question's rules. A required question is tried only with an
 * answer, since no result is due before it has one.
 */
export function* candidatesFor(
  question: Question,
  conditions: Condition[],
  earlier: Values,
  canType?: (question: InputQuestion, value: string) => boolean,
): Generator<string[]> {
  if (!holds(question.when, earlier)) return yield [];
  if (question.input) {
    // A pattern may refuse a sample and yet allow its neighbour, so it cannot rule anything out.
    for (const value of sampleNumbers(question, conditions))
      if (!canType || canType(question, value)) yield [value];
    if (!canType && !question.required && question.default === undefined) yield [];
    return;
  }
  const available = question.answers.filter(({ when }) => holds(when, earlier));
  if (available.length === 0) yield [];
  else if (question.multiple) yield* subsetsOf({ ...question, answers: available }, conditions);
  else yield* available.map(({ id }) => [id]);
}

function* subsetsOf({ answers, required }: ChoiceQuestion, conditions: Condition[]) {
  const named = new Set(conditions.flatMap(operandsOf));
  const untested = answers.find(({ id }) => !named.has(id));
  // To the conditions, an answer that none of them names is the same as no answer.
  if (!required) yield [];
  else if (untested) yield [untested.id];

  const tested = answers.filter(({ id }) => named.has(id));
  const combinable = tested.filter(({ exclusive }) => !exclusive).map(({ id }) => id);
  // This subset settles most searches, and there may be too many subsets to reach it otherwise.
  const ruledOut = new Set(conditions.filter((each) => 'not' in each).flatMap(operandsOf));
  const likeliest = combinable.filter((id) => !ruledOut.has(id));
  if (likeliest.length > 0) yield likeliest;
  for (const { id } of tested) yield [id];
  for (let bits = 1; bits < 2 ** combinable.length; bits++)
    yield combinable.filter((_, n) => Math.floor(bits / 2 ** n) % 2 === 1);
}

/** A number at each bound, and one in each stretch between two bounds. Whole numbers come first. */
function sampleNumbers(question: InputQuestion, conditions: Condition[]): string[] {
  const ranges = conditions.flatMap(operandsOf).filter((operand) => typeof operand !== 'string');
  const ends = [question, ...ranges].flatMap(({ min, max }) => [min ?? [], max ?? []].flat());
  const bounds = [...new Set(ends)].sort((a, b) => a - b);
  const samples = [
    ...bounds.flatMap((bound) => [bound, Math.floor(bound) + 1, Math.ceil(bound) - 1]),
    ...bounds.slice(1).map((bound, n) => (bound + (bounds[n] ?? bound)) / 2),
  ];
  return [...new Set(samples)].filter((value) => isInRange(value, question)).map(String);
}
