import { plainText } from '../../core/inline.ts';
import { format } from './format.ts';
import type { SelectorLabels as Labels } from './labels.ts';
import { answersOf, type Condition, type Question, type Range } from './model.ts';
import { matchOf } from './when.ts';

const joinWords = (words: string[], label: string): string =>
  words.reduce((a, b) => format(label, { a, b }));

/** The labels of these answers, in the question's order. */
const answerNames = (question: Question, ids: readonly string[]): string[] =>
  answersOf(question).flatMap(({ id, value }) => (ids.includes(id) ? plainText(value) : []));

export function describeRange({ min, max }: Range, labels: Labels): string {
  if (min === max) return `${min}`;
  const label = min === undefined ? 'atMost' : max === undefined ? 'atLeast' : 'between';
  return format(labels[label], { min, max });
}

/** Conditions in words, such as "Linux or Windows (Your system) and at least 4 (Nodes)". */
export function describeConditions(
  conditions: [string, Condition][],
  questions: Question[],
  labels: Labels,
): string {
  const parts = conditions.map(([id, condition]) => {
    const question = questions.find((each) => each.id === id) as Question;
    const match = matchOf(condition);
    const a = Array.isArray(match)
      ? joinWords(answerNames(question, match), labels.or)
      : describeRange(match, labels);
    return `${match === condition ? a : format(labels.not, { a })} (${plainText(question.text)})`;
  });
  return joinWords(parts, labels.and);
}
