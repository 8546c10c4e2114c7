import type { Condition, InputQuestion, Question, Values } from '../model.ts';
import { problemWith } from '../select.ts';
import { holds, isInRange, matchOf } from '../when.ts';

/**
 * The values of a question that are worth trying, given the conditions that test it. With
 * `mustBeTyped`, a number is one that passes all of its question's rules.
 */
export function* candidatesFor(
  question: Question,
  conditions: Condition[],
  earlier: Values,
  mustBeTyped: boolean,
): Generator<string[]> {
  if (!holds(question.when, earlier)) return yield [];
  if (question.input) {
    // A pattern may refuse a sample and yet allow its neighbour, so it cannot rule anything out.
    const usable = (value: string) => !mustBeTyped || !problemWith(question, value);
    for (const value of sampleNumbers(question, conditions).filter(usable)) yield [value];
    if (!mustBeTyped && question.default === undefined) yield [];
    return;
  }
  const available = question.answers.filter(({ when }) => holds(when, earlier)).map(({ id }) => id);
  if (!question.multiple) {
    return yield* available.length > 0 ? available.map((id) => [id]) : [[]];
  }
  const lists = conditions.map(matchOf).filter((match) => Array.isArray(match));
  const named = new Set(lists.flat());
  const tested = available.filter((id) => named.has(id));
  // These two settle most searches, and there may be too many subsets to reach them otherwise.
  const ruledOut = new Set(conditions.flatMap((each) => ('not' in each ? [each.not].flat() : [])));
  yield [];
  yield tested.filter((id) => !ruledOut.has(id));
  for (const id of tested) yield [id];
  for (let bits = 1; bits < 2 ** tested.length; bits++)
    yield tested.filter((_, n) => Math.floor(bits / 2 ** n) % 2 === 1);
}

/** A number at each bound, and one in each stretch between two bounds. Whole numbers come first. */
function sampleNumbers(question: InputQuestion, conditions: Condition[]): string[] {
  const ranges = conditions.map(matchOf).flatMap((match) => (Array.isArray(match) ? [] : match));
  const ends = [question, ...ranges].flatMap(({ min, max }) => [min ?? [], max ?? []].flat());
  const bounds = [...new Set(ends)].sort((a, b) => a - b);
  const samples = [
    ...bounds.flatMap((bound) => [bound, Math.floor(bound) + 1, Math.ceil(bound) - 1]),
    ...bounds.slice(1).map((bound, n) => (bound + (bounds[n] ?? bound)) / 2),
  ];
  return [...new Set(samples)].filter((value) => isInRange(value, question)).map(String);
}
