import type { InputQuestion, Question, Result, Selector, Values } from './model.ts';
import { holds, isInRange } from './when.ts';

/**
 * The values that follow from what a reader wants. A hidden question is left out, an answer that is
 * not available gives way to one that is, and a typed value that is not valid is dropped.
 */
export function resolveValues({ questions }: Selector, wanted: Values): Values {
  const values: Values = new Map();
  for (const question of questions) {
    if (holds(question.when, values))
      values.set(question.id, resolveQuestion(question, wanted.get(question.id), values));
  }
  return values;
}

function resolveQuestion(question: Question, wanted: string[] | undefined, earlier: Values) {
  if (question.input) {
    const value = wanted?.[0]?.trim() || question.default;
    return value && !problemWith(question, value) ? [value] : [];
  }
  const { answers, multiple, default: defaults = [] } = question;
  const available = answers.filter(({ when }) => holds(when, earlier)).map(({ id }) => id);
  if (multiple) return available.filter((id) => (wanted ?? defaults).includes(id));
  const preferred = [...(wanted ?? []), ...defaults].filter((id) => available.includes(id));
  return [...preferred, ...available].slice(0, 1);
}

export function shownResults({ results }: Selector, values: Values): Result[] {
  const matching = results.filter(({ when }) => holds(when, values));
  const ordinary = matching.filter(({ otherwise }) => !otherwise);
  return ordinary.length > 0 ? ordinary : matching;
}

const wholeMatch = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'u');

/** Why a typed value cannot be used, as the name of a UI string. */
export function problemWith(question: InputQuestion, value: string) {
  if (question.input === 'number') {
    if (!/^-?\d*\.?\d+$/.test(value)) return 'notNumber';
    if (!isInRange(Number(value), question)) return 'outOfRange';
  }
  // An invisible character could end one command and start another.
  const isMismatch =
    /\p{Cc}/u.test(value) || (question.pattern && !wholeMatch(question.pattern).test(value));
  return isMismatch ? 'mismatch' : undefined;
}
