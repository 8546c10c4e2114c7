import { analyse } from 'scslre';
import type { DataText } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import type { InputQuestion } from '../model.ts';
import { problemWith } from '../select.ts';

/** A sound pattern needs microseconds. The rest is room for a busy machine. */
const TIME_LIMIT_MS = 2000;

/** What is wrong with a typed value, to follow its name in a message. */
export const PROBLEMS = {
  notNumber: 'is not a number',
  outOfRange: 'is outside the question’s "min" and "max"',
  mismatch: 'does not match the question’s "pattern", or is not on one line',
  tooSlow: 'could not be checked, because the question’s "pattern" takes too long on it',
};

/** Like `problemWith`, but it gives up on a pattern that backtracks without end. */
export function problemInTime(
  question: InputQuestion,
  value: string,
): keyof typeof PROBLEMS | undefined {
  const check = () => problemWith(question, value);
  // Only `node:vm` can interrupt a regular expression. An import of it would fail in other runtimes.
  const vm =
    question.pattern && typeof process === 'object' && process.getBuiltinModule?.('node:vm');
  if (!vm) return check();
  try {
    return vm.runInNewContext('check()', { check }, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    // Some runtimes have only a stub of the module.
    return (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? 'tooSlow'
      : check();
  }
}

/** Reports a pattern that is invalid or slow, and returns whether it is valid. */
export function checkPattern({ value, at }: DataText, report: Report): boolean {
  try {
    new RegExp(value, 'u');
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1);
    const message = `${quote(value)} is not a valid regular expression: ${reason}.`;
    const hint = 'Write it as JavaScript reads it with the "u" flag, without slashes around it.';
    report.error(at, 'invalid-value', message, hint);
    return false;
  }
  if (isExponential(value)) {
    const message = `The pattern ${quote(value)} can match the same text in many ways, so a long value that does not match would freeze the reader’s tab.`;
    const hint = `Make the separator inside a repeated group mandatory: write '[a-z]+(-[a-z]+)*', not '([a-z]+-?)+'.`;
    report.warn(at, 'slow-pattern', message, hint);
  }
  return true;
}

/** Typed values are too short for polynomial time to matter. */
function isExponential(pattern: string): boolean {
  try {
    const { reports } = analyse(
      { source: `^(?:${pattern})$`, flags: 'u' },
      { reportTypes: { Move: false } },
    );
    return reports.some(({ exponential }) => exponential);
  } catch {
    // JavaScript may know newer syntax or Unicode properties than the checker does.
    return false;
  }
}
