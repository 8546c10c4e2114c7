import type { DataEntry, DataNode } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { isBlank, isTrue, readFields, type Fields } from '../../../core/fields.ts';
import { compact } from '../../../core/model.ts';
import type { Answer, ChoiceQuestion } from '../model.ts';
import { answerSchema } from '../schema.ts';
import { entriesById, inline, textsOf, writtenField, type ReadContext } from './context.ts';
import type { Names } from './names.ts';
import type { QuestionFields } from './question.ts';
import { readWhen } from './when.ts';

const SYSTEMS = ['linux', 'macos', 'windows'];

/** Reads the fields that only a question with answers has. */
export function readChoice(
  { key, at, value: node }: DataEntry,
  fields: QuestionFields,
  names: Names,
  context: ReadContext,
): Omit<ChoiceQuestion, 'id' | 'text'> {
  const { report, limit } = context;
  const entries = fields.answers ? entriesById(fields.answers, 'answers', report) : [];
  const answers = entries
    .filter((entry) => limit.admits(entry.at, 1))
    .map((entry) => readAnswer(entry, names, context));
  if (entries.length === 0) {
    const hint = 'Add "answers", or "input: text" to have the reader type a value.';
    report.error(at, 'missing-field', `There are no answers in question ${quote(key)}.`, hint);
  } else if (fields.detect && !answers.some(({ id }) => SYSTEMS.includes(id))) {
    const message = `"detect: os" has no effect, because ${quote(key)} has no answer for any system.`;
    const hint = 'Give the answers the keys "linux", "macos" and "windows".';
    report.warn(fields.detect.at, 'nothing-to-detect', message, hint);
  }
  return {
    multiple: isTrue(fields.multiple?.value) || undefined,
    join: writtenField(node, 'join', context)?.text,
    detect: fields.detect?.value,
    remember: isTrue(fields.remember?.value) || undefined,
    answers,
  };
}

function readAnswer({ key, at, value: node }: DataEntry, names: Names, context: ReadContext) {
  const { report } = context;
  if (!key) report.error(at, 'invalid-id', 'This answer’s key is empty.', 'Give it a name.');
  const fields: Fields<typeof answerSchema> =
    node.kind === 'text'
      ? { value: isBlank(node) ? undefined : node }
      : readFields(node, answerSchema, { owner: `answer ${quote(key)}`, at, report });
  const answer: Answer = compact({
    id: key,
    value: inline(fields.value ?? { kind: 'text', at, value: key }, context) ?? key,
    hint: inline(fields.hint, context),
    insert: writtenField(node, 'insert', context)?.text,
    when: readWhen(fields.when, names, report),
  });
  context.positions.set(answer, at);
  return answer;
}

export function readDefault(
  node: DataNode,
  question: ChoiceQuestion,
  names: Names,
  report: Report,
): string[] {
  const ids = names.answers(question, textsOf(node, '"default"', report));
  if (ids.length > 1 && !question.multiple) {
    const message = `"default" lists ${ids.length} answers, but only one can be chosen.`;
    report.error(node.at, 'invalid-value', message, 'Keep one, or add "multiple: true".');
  }
  return ids;
}
