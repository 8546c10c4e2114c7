import { formatLabel } from '../../core/format-label.ts';
import { plainText } from '../../core/inline.ts';
import type { FormLabels as Labels } from './labels.ts';
import { answersOf, type Condition, type Question, type Range, type When } from './model.ts';
import { alternativesOf } from './when.ts';

const joinWords = (words: string[], label: string): string =>
  words.reduce((a, b) => formatLabel(label, { a, b }));

/** The labels of these answers, in the question's order. */
export const answerNames = (question: Question, ids: readonly unknown[]): string[] =>
  answersOf(question).flatMap(({ id, value }) => (ids.includes(id) ? plainText(value) : []));

export function describeRange({ min, max }: Range, labels: Labels): string {
  if (min === max) return `${min}`;
  const label = min === undefined ? 'atMost' : max === undefined ? 'atLeast' : 'between';
  return formatLabel(labels[label], { min: `${min}`, max: `${max}` });
}

function describeCondition(condition: Condition, question: Question, labels: Labels): string {
  const describe = (inner: Condition) => describeCondition(inner, question, labels);
  if (Array.isArray(condition)) {
    const others = condition.filter((each) => typeof each !== 'string').map(describe);
    return joinWords([...answerNames(question, condition), ...others], labels.or);
  }
  if ('not' in condition) return formatLabel(labels.not, { a: describe(condition.not) });
  if ('all' in condition) return joinWords(answerNames(question, condition.all), labels.and);
  return describeRange(condition, labels);
}

/** A `when` in words, such as "Linux or Windows (Your system) and at least 4 (Nodes)". */
export function describeWhen(when: When, questions: Question[], labels: Labels): string {
  const alternatives = alternativesOf(when).map((conditions) => {
    const phrases = Object.entries(conditions).map(([id, condition]) => {
      const question = questions.find((each) => each.id === id) as Question;
      return `${describeCondition(condition, question, labels)} (${plainText(question.text)})`;
    });
    return joinWords(phrases, labels.and);
  });
  return joinWords([...new Set(alternatives)], labels.orElse);
}
