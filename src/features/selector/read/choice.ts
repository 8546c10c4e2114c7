import type { DataEntry, DataNode } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import {
  expectKind,
  isBlank,
  readFields,
  uniqueEntries,
  type Fields,
} from '../../../core/fields.ts';
import { compact } from '../../../core/model.ts';
import type { Answer, ChoiceQuestion } from '../model.ts';
import { answerSchema, type questionSchema } from '../schema.ts';
import { checkId, entriesById, flag, inline, textsOf, writtenField } from './context.ts';
import type { ReadContext } from './context.ts';
import { readWhen, type Names } from './when.ts';

const SYSTEMS = ['linux', 'macos', 'windows'];

/** Reads the fields that only a question with answers has. */
export function readChoice(
  { key, at, value: node }: DataEntry,
  fields: Fields<typeof questionSchema>,
  names: Names,
  context: ReadContext,
): Omit<ChoiceQuestion, 'id' | 'text'> {
  const { report, limit } = context;
  const multiple = flag(fields.multiple);
  const entries = fields.answers ? entriesById(fields.answers, 'answers', report) : [];
  const answers = entries
    .filter((entry) => limit.admits(entry.at, 1))
    .map((entry) => readAnswer(entry, multiple, names, context));
  if (entries.length === 0) {
    const hint = 'Add "answers", or "input: text" to have the reader type a value.';
    report.error(at, 'missing-field', `There are no answers in question ${quote(key)}.`, hint);
  } else if (fields.detect && !answers.some(({ id }) => SYSTEMS.includes(id))) {
    const message = `"detect: os" has no effect, because ${quote(key)} has no answer for any system.`;
    const hint = 'Give the answers the keys "linux", "macos" and "windows".';
    report.warn(fields.detect.at, 'nothing-to-detect', message, hint);
  }
  return {
    multiple,
    join: writtenField(node, 'join', context)?.text,
    detect: fields.detect?.value,
    control: fields.control?.value,
    syncKey: fields.syncKey?.value,
    answers,
  };
}

function readAnswer(
  { key, at, value: node }: DataEntry,
  isMultiple: boolean | undefined,
  names: Names,
  context: ReadContext,
) {
  const { report } = context;
  if (!key) report.error(at, 'invalid-id', 'This answer’s key is empty.', 'Give it a name.');
  const fields: Fields<typeof answerSchema> =
    node.kind === 'text'
      ? { value: isBlank(node) ? undefined : node }
      : readFields(node, answerSchema, { owner: `answer ${quote(key)}`, at, report });
  if (fields.exclusive && flag(fields.exclusive) && !isMultiple) {
    const message = '"exclusive" is only for an answer of a question with "multiple: true".';
    report.error(fields.exclusive.at, 'misplaced-field', message, 'Remove "exclusive".');
  }
  const answer: Answer = compact({
    id: key,
    value: inline(fields.value ?? { kind: 'text', at, value: key }, context) ?? key,
    hint: inline(fields.hint, context),
    insert: readInsert(node, fields.insert, context),
    exclusive: flag(fields.exclusive),
    when: readWhen(node, names, report),
  });
  context.positions.set(answer, at);
  if (fields.insert) context.insertPositions.set(answer, fields.insert.at);
  return answer;
}

function readInsert(answer: DataNode, insert: DataNode | undefined, context: ReadContext) {
  const { report } = context;
  if (insert?.kind !== 'map') {
    if (insert) expectKind(insert, 'text', '"insert"', report);
    return writtenField(answer, 'insert', context)?.text;
  }
  const entries = uniqueEntries(insert, report).map(({ key, at, value }) => {
    checkId(key, at, 'key for "insert"', report);
    expectKind(value, 'text', `${quote(key)} of "insert"`, report);
    return [key, writtenField(insert, key, context)?.text ?? ''] as const;
  });
  return Object.fromEntries(entries);
}

export function readDefault(
  node: DataNode,
  question: ChoiceQuestion,
  names: Names,
  report: Report,
): string[] {
  const ids = names.answers(question, textsOf(node, '"default"', report));
  const alone = question.answers.find(({ id, exclusive }) => exclusive && ids.includes(id));
  if (ids.length > 1 && !question.multiple) {
    const message = `"default" lists ${ids.length} answers, but only one can be chosen.`;
    report.error(node.at, 'invalid-value', message, 'Keep one, or add "multiple: true".');
  } else if (ids.length > 1 && alone) {
    const message = `"default" lists ${quote(alone.id)} with other answers, but it is exclusive.`;
    report.error(node.at, 'invalid-value', message, 'Keep either that answer or the others.');
  } else if (node.kind === 'list' && !node.items[0] && !question.multiple && !question.required) {
    const message = 'An empty "default" has no effect: the first available answer is chosen.';
    const hint = 'To start with no answer, write "required: true" instead.';
    report.warn(node.at, 'empty-default', message, hint);
  }
  return ids;
}
