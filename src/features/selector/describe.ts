import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import type { SelectorLabels as Labels } from './labels.ts';
import { answersOf, type Question, type Range, type When } from './model.ts';
import { matchOf } from './when.ts';

const joinWords = (words: string[], label: string): string =>
  words.reduce((a, b) => formatLabel(label, { a, b }));

/** The labels of these answers, in the question's order. */
export const answerNames = (question: Question, ids: readonly string[]): string[] =>
  answersOf(question).flatMap(({ id, value }) => (ids.includes(id) ? plainText(value) : []));

export function describeRange({ min, max }: Range, labels: Labels): string {
  if (min === max) return `${min}`;
  const label = min === undefined ? 'atMost' : max === undefined ? 'atLeast' : 'between';
  return formatLabel(labels[label], { min: `${min}`, max: `${max}` });
}

/** Conditions in words, such as "Linux or Windows (Your system) and at least 4 (Nodes)". */
export function describeWhen(when: When, questions: Question[], labels: Labels): string {
  const phrases = Object.entries(when).map(([id, condition]) => {
    const question = questions.find((each) => each.id === id) as Question;
    const match = matchOf(condition);
    const a = Array.isArray(match)
      ? joinWords(answerNames(question, match), labels.or)
      : describeRange(match, labels);
    return `${match === condition ? a : formatLabel(labels.not, { a })} (${plainText(question.text)})`;
  });
  return joinWords(phrases, labels.and);
}
