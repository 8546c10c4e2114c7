import type { InputQuestion } from './model.ts';
import { isInRange } from './when.ts';

export const wholeMatch = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'u');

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
