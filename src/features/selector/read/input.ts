import type { DataEntry, DataNode, DataText } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { expectKind } from '../../../core/fields.ts';
import type { InputQuestion } from '../model.ts';
import { problemWith } from '../select.ts';
import type { ReadContext } from './context.ts';
import type { QuestionFields } from './question.ts';
import { readRange } from './when.ts';

export const PROBLEMS = {
  notNumber: 'is not a number',
  outOfRange: 'is outside the question’s "min" and "max"',
  mismatch: 'does not match the question’s "pattern", or is not on one line',
};

/** Reads the fields that only a question with an `input` has. */
export function readInput(
  { key }: DataEntry,
  fields: QuestionFields,
  { report }: ReadContext,
): Omit<InputQuestion, 'id' | 'text'> {
  const rules = {
    input: fields.input?.value ?? 'text',
    pattern: fields.pattern && readPattern(fields.pattern, report),
    ...readRange(fields, report),
  };
  const node: DataNode | undefined = fields.default;
  if (!node || !expectKind(node, 'text', '"default"', report)) return rules;
  const problem = problemWith({ id: key, text: '', ...rules }, node.value);
  if (problem) {
    const message = `The default ${quote(node.value)} ${PROBLEMS[problem]}.`;
    report.error(node.at, 'invalid-value', message, 'Give a default that a reader could type.');
  }
  return { ...rules, default: node.value };
}

function readPattern({ value, at }: DataText, report: Report): string | undefined {
  try {
    new RegExp(value, 'u');
    return value;
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1);
    const message = `${quote(value)} is not a valid regular expression: ${reason}.`;
    const hint = 'Write it as JavaScript reads it with the "u" flag, without slashes around it.';
    report.error(at, 'invalid-value', message, hint);
    return undefined;
  }
}
