import { DFA, JS, NFA } from 'refa';
import { analyse } from 'scslre';
import type { DataText } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import type { InputQuestion } from '../model.ts';
import { problemWith } from '../select.ts';

/** A sound pattern needs microseconds. The rest is room for a busy machine. */
const TIME_LIMIT_MS = 2000;

/** A rewritten pattern goes into the page. It is long where it has to spell out a class such as `\p{L}`. */
const LONGEST_REWRITE = 2000;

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

/** Reports a pattern that is invalid or slow. Returns the question's fields for a valid one. */
export function readPattern(
  { value, at }: DataText,
  report: Report,
): Pick<InputQuestion, 'pattern' | 'safePattern'> {
  try {
    new RegExp(value, 'u');
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1);
    const message = `${quote(value)} is not a valid regular expression: ${reason}.`;
    const hint = 'Write it as JavaScript reads it with the "u" flag, without slashes around it.';
    report.error(at, 'invalid-value', message, hint);
    return {};
  }
  const isSlow = isExponential(value);
  if (isSlow) {
    const message = `The pattern ${quote(value)} can match the same text in many ways, so a long value that does not match can take minutes to check.`;
    const hint = `Make the separator inside a repeated group mandatory: write '[a-z]+(-[a-z]+)*', not '([a-z]+-?)+'.`;
    report.warn(at, 'slow-pattern', message, hint);
  }
  // The checker does not find every slow pattern, but all of them repeat a group.
  const safePattern = /\)[*+{]/.test(value) ? withoutAmbiguity(value) : undefined;
  const isUsed = safePattern && (isSlow || safePattern.length <= LONGEST_REWRITE);
  return { pattern: value, ...(isUsed && { safePattern }) };
}

/** A pattern for the same values that matches each in only one way, and so cannot freeze a tab. */
function withoutAmbiguity(pattern: string): string | undefined {
  try {
    // The whole value has to match anyway.
    const source = pattern.replace(/^\^|(?<!\\)\$$/g, '');
    const parsed = JS.Parser.fromLiteral({ source, flags: 'u' }).parse({ backreferences: 'throw' });
    const automaton = DFA.fromFA(
      NFA.fromRegex(parsed.expression, parsed),
      new DFA.LimitedNodeFactory(500),
    );
    automaton.minimize();
    const flags = { unicode: true, ignoreCase: false, dotAll: false };
    return JS.toLiteral(automaton.toRegex(), { flags }).source;
  } catch {
    // The pattern has a lookaround or a back reference, or is too large.
    return undefined;
  }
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
