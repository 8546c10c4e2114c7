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
    const typed = wanted?.[0]?.trim();
    // The default was checked with the selector, within a time limit that a page does not have.
    if (!typed) return question.default ? [question.default] : [];
    return problemWith(question, typed) ? [] : [typed];
  }
  const { multiple, required, default: defaults = [] } = question;
  const available = question.answers.filter(({ when }) => holds(when, earlier));
  if (multiple) {
    const chosen = available.filter(({ id }) => (wanted ?? defaults).includes(id));
    const alone = chosen.find(({ exclusive }) => exclusive);
    return alone ? [alone.id] : chosen.map(({ id }) => id);
  }
  const ids = available.map(({ id }) => id);
  const preferred = [...(wanted ?? []), ...defaults].filter((id) => ids.includes(id));
  return [...preferred, ...(required ? [] : ids)].slice(0, 1);
}

/** The required questions that are shown and have no answer yet. */
export const unanswered = ({ questions }: Selector, values: Values): Question[] =>
  questions.filter(({ id, required }) => required && values.get(id)?.length === 0);

export function shownResults(selector: Selector, values: Values): Result[] {
  if (unanswered(selector, values).length > 0) return [];
  const matching = selector.results.filter(({ when }) => holds(when, values));
  const ordinary = matching.filter(({ otherwise }) => !otherwise);
  return ordinary.length > 0 ? ordinary : matching;
}

/** Why a typed value cannot be used, as the name of a UI string. */
export function problemWith(question: InputQuestion, value: string) {
  const pattern = question.safePattern ?? question.pattern;
  if (question.input === 'number') {
    if (!/^-?\d*\.?\d+$/.test(value)) return 'notNumber';
    if (!isInRange(Number(value), question)) return 'outOfRange';
  }
  // An invisible character could end one command and start another.
  const isMismatch =
    /\p{Cc}/u.test(value) || (pattern && !new RegExp(`^(?:${pattern})$`, 'u').test(value));
  return isMismatch ? 'mismatch' : undefined;
}
