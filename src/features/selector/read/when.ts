import type { DataMap, DataNode, DataText } from '../../../core/data-node.ts';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import {
  expectKind,
  isBlank,
  readFields,
  uniqueEntries,
  type Fields,
} from '../../../core/fields.ts';
import { MAX_ERRORS } from '../../../core/limits.ts';
import { compact } from '../../../core/model.ts';
import { suggest } from '../../../core/nearest.ts';
import { answersOf, type Condition, type Conditions, type Question } from '../model.ts';
import type { Range, When } from '../model.ts';
import { rangeSchema } from '../schema.ts';
import { textsOf } from './context.ts';

/** The ids that a `when` or a `default` may name. It reports those that do not exist. */
export class Names {
  readonly #allIds: string[];
  readonly #report: Report;
  readonly #questions = new Map<string, Question>();
  readonly #answerIds = new Map<Question, Set<string>>();

  constructor(allIds: string[], report: Report) {
    this.#allIds = allIds;
    this.#report = report;
  }

  /** Makes a question known to those that follow it. */
  add(question: Question): void {
    this.#questions.set(question.id, question);
    this.#answerIds.set(question, new Set(answersOf(question).map(({ id }) => id)));
  }

  question(id: string, at: Position): Question | undefined {
    const question = this.#questions.get(id);
    if (question) return question;
    if (this.#allIds.includes(id)) {
      const message = `"when" may name only earlier questions, and ${quote(id)} is not one of them.`;
      const hint = `Move the question ${quote(id)} above this one, or remove the condition.`;
      this.#report.error(at, 'later-question', message, hint);
    } else this.#reportMissing(at, `There is no question ${quote(id)}.`, id, this.#allIds);
    return undefined;
  }

  answers(question: Question, nodes: DataText[]): string[] {
    const known = this.#answerIds.get(question) ?? new Set();
    // A question without answers has an error of its own.
    for (const { value, at } of known.size > 0 ? nodes : []) {
      if (known.has(value)) continue;
      const message = `The question ${quote(question.id)} has no answer ${quote(value)}.`;
      this.#reportMissing(at, message, value, known);
    }
    return [...new Set(nodes.map(({ value }) => value))];
  }

  #reportMissing(at: Position, message: string, id: string, valid: Iterable<string>): void {
    // Each suggestion compares against every id, so a flood of bad ids would take quadratic time.
    const canSuggest = this.#allIds.length > 0 && this.#report.diagnostics.length < MAX_ERRORS;
    const hint = canSuggest ? suggest(id, [...valid]) : 'Name one that exists.';
    this.#report.error(at, 'dangling-reference', message, hint);
  }
}

/** Reads the `when` field of a question, an answer or a result. */
export function readWhen(owner: DataNode, names: Names, report: Report): When | undefined {
  const entry = owner.kind === 'map' && owner.entries.find(({ key }) => key === 'when');
  if (!entry) return undefined;
  const { value: node } = entry;
  if (isBlank(node) || (node.kind === 'map' && node.entries.length === 0)) {
    // Typed data is often computed, and says "no conditions" with `undefined` or `{}`.
    if (owner.object) return undefined;
    const hint = 'Add a condition such as "when: { os: linux }", or remove "when".';
    report.warn(entry.at, 'empty-condition', 'This "when" is empty, so it always holds.', hint);
    return undefined;
  }
  if (node.kind !== 'list')
    return expectKind(node, 'map', '"when"', report)
      ? readConditions(node, names, report)
      : undefined;

  const refuseEmpty = ({ at }: DataNode, name: string) =>
    report.error(at, 'invalid-condition', `${name} has no conditions.`, 'Add one, or remove it.');
  if (node.items.length === 0) refuseEmpty(node, 'This "when"');
  return node.items.flatMap((item) => {
    if (!expectKind(item, 'map', 'an item of "when"', report)) return [];
    if (item.entries.length === 0) refuseEmpty(item, 'This item of "when"');
    return [readConditions(item, names, report)];
  });
}

function readConditions(node: DataMap, names: Names, report: Report): Conditions {
  const entries = uniqueEntries(node, report).flatMap(({ key, at, value }) => {
    const question = names.question(key, at);
    return question ? [[key, readCondition(value, { question, names, report })] as const] : [];
  });
  return Object.fromEntries(entries);
}

interface Subject {
  /** The question that the condition tests. */
  question: Question;
  names: Names;
  report: Report;
  isNegated?: boolean;
}

/** Reports a condition that cannot be read, and returns a condition that never holds. */
function refuse({ at }: { at: Position }, { report }: Subject, message: string, hint: string) {
  report.error(at, 'invalid-condition', message, hint);
  return [];
}

function readCondition(node: DataNode, subject: Subject): Condition {
  if (subject.question.input === 'text') {
    const message = `"when" cannot test ${quote(subject.question.id)}, because its answer is free text.`;
    const hint = 'Test a question that has answers, or one with "input: number".';
    return refuse(node, subject, message, hint);
  }
  if (node.kind !== 'list' || node.items.length === 0) return readMatch(node, subject);
  return [...new Set(node.items.flatMap((item) => readMatch(item, subject)))];
}

/** Reads one answer's key, a range, `{ all }` or `{ not }`. */
function readMatch(node: DataNode, subject: Subject): Condition {
  const { question, names, report } = subject;
  const name = quote(question.id);
  const entries = node.kind === 'map' ? node.entries : [];
  const operator = entries.find(
    ({ key }) => key === 'all' || (key === 'not' && !subject.isNegated),
  );
  const other = operator && entries.find((entry) => entry !== operator);
  if (other) {
    const message = `"${operator.key}" must be the only key in a condition, but this one also has ${quote(other.key)}.`;
    refuse(
      other,
      subject,
      message,
      `To name several answers, list them: { ${operator.key}: [a, b] }.`,
    );
  }
  if (operator?.key === 'not')
    return { not: readCondition(operator.value, { ...subject, isNegated: true }) };

  if (question.input) {
    const owner = `the condition on ${name}`;
    const fields = node.kind === 'map' ? readFields(node, rangeSchema, { owner, report }) : {};
    if (fields.min ?? fields.max) return readRange(fields, report);
    const hint = 'Write { min: 1, max: 3 }, or only one of the two.';
    return refuse(node, subject, `${name} is a number, so its condition must be a range.`, hint);
  }
  const keys = operator?.value ?? node;
  const isList = operator && keys.kind === 'list' && keys.items.length > 0;
  if (!isList && (keys.kind !== 'text' || isBlank(keys))) {
    const hint = 'Write one answer’s key, a list of keys, { all: [a, b] } or { not: key }.';
    return refuse(keys, subject, `The condition on ${name} names none of its answers.`, hint);
  }
  const ids = names.answers(question, textsOf(keys, `an answer of ${name}`, report));
  if (operator && ids.length > 1 && !question.multiple) {
    const message = `"all" can never hold, because only one answer of ${name} can be chosen.`;
    const hint = 'List the keys without "all", or give the question "multiple: true".';
    refuse(operator, subject, message, hint);
  }
  return operator ? { all: ids } : ids;
}

export function readRange({ min, max }: Fields<typeof rangeSchema>, report: Report): Range {
  if (min && max && Number(min.value) > Number(max.value)) {
    const message = `"min" is ${min.value}, which is more than the "max" of ${max.value}.`;
    report.error(min.at, 'invalid-value', message, 'Swap them, or correct one.');
  }
  return compact({ min: min && Number(min.value), max: max && Number(max.value) });
}
