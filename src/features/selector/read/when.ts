import type { DataMap, DataNode } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { isBlank, readFields, uniqueEntries, type Fields } from '../../../core/fields.ts';
import { compact } from '../../../core/model.ts';
import type { Condition, Question, Range, When } from '../model.ts';
import { rangeSchema } from '../schema.ts';
import { textsOf } from './context.ts';
import type { Names } from './names.ts';

export function readWhen(node: DataMap | undefined, names: Names, report: Report) {
  const entries = (node ? uniqueEntries(node, report) : []).flatMap(({ key, at, value }) => {
    const question = names.question(key, at);
    const condition = question && readCondition(value, question, names, report);
    return condition ? [[key, condition] as const] : [];
  });
  return entries.length > 0 ? (Object.fromEntries(entries) satisfies When) : undefined;
}

function readCondition(
  node: DataNode,
  question: Question,
  names: Names,
  report: Report,
): Condition | undefined {
  const entries = node.kind === 'map' ? node.entries : [];
  const not = entries.find(({ key }) => key === 'not');
  if (!not) return readMatch(node, question, names, report);
  const other = entries.find(({ key }) => key !== 'not') ?? entries[1];
  if (other) {
    const message = `"not" must be the only key in a condition, but this one also has ${quote(other.key)}.`;
    const hint = 'To rule out several answers, list them: { not: [a, b] }.';
    report.error(other.at, 'invalid-condition', message, hint);
  }
  const match = readMatch(not.value, question, names, report);
  return match && { not: match };
}

function readMatch(node: DataNode, question: Question, names: Names, report: Report) {
  const name = quote(question.id);
  const refuse = (message: string, hint: string) => {
    report.error(node.at, 'invalid-condition', message, hint);
    return undefined;
  };
  if (question.input === 'text') {
    const message = `"when" cannot test ${name}, because its answer is free text.`;
    return refuse(message, 'Test a question that has answers, or one with "input: number".');
  }
  if (question.input === 'number') {
    const owner = `the condition on ${name}`;
    const fields = node.kind === 'map' ? readFields(node, rangeSchema, { owner, report }) : {};
    if (fields.min ?? fields.max) return readRange(fields, report);
    const hint = 'Write { min: 1, max: 3 }, or only one of the two.';
    return refuse(`${name} is a number, so its condition must be a range.`, hint);
  }
  if (node.kind === 'map' || isBlank(node) || (node.kind === 'list' && node.items.length === 0)) {
    const hint = 'Write one answer’s key, a list of keys, or { not: key }.';
    return refuse(`The condition on ${name} names none of its answers.`, hint);
  }
  return names.answers(question, textsOf(node, `an answer of ${name}`, report));
}

export function readRange({ min, max }: Fields<typeof rangeSchema>, report: Report): Range {
  if (min && max && Number(min.value) > Number(max.value)) {
    const message = `"min" is ${min.value}, which is more than the "max" of ${max.value}.`;
    report.error(min.at, 'invalid-value', message, 'Swap them, or correct one.');
  }
  return compact({ min: min && Number(min.value), max: max && Number(max.value) });
}
