import type { DataEntry, DataNode } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { expectKind, readFields, type Fields } from '../../../core/fields.ts';
import { compact } from '../../../core/model.ts';
import { PROBLEMS, problemInTime, readPattern } from '../check/pattern.ts';
import type { InputQuestion, Question } from '../model.ts';
import { questionSchema } from '../schema.ts';
import { readChoice, readDefault } from './choice.ts';
import { checkId, flag, inline, type ReadContext } from './context.ts';
import { readRange, readWhen, type Names } from './when.ts';

type QuestionFields = Fields<typeof questionSchema>;

export function readQuestion(entry: DataEntry, names: Names, context: ReadContext): Question {
  const { key: id, at, value: node } = entry;
  const { report } = context;
  checkId(id, at, 'id for a question', report);
  const fields = readFields(node, questionSchema, { owner: `question ${quote(id)}`, at, report });
  checkFieldsApply(fields, report);
  const question: Question = compact({
    id,
    text: inline(fields.text, context) ?? '',
    whyAsk: inline(fields.whyAsk, context),
    when: readWhen(node, names, report),
    required: flag(fields.required),
    remember: flag(fields.remember),
    ...(fields.input ? readInput(fields, report) : readChoice(entry, fields, names, context)),
  });
  names.add(question);
  if (fields.default) {
    if (question.input) question.default = readTypedDefault(fields.default, question, report);
    else question.default = readDefault(fields.default, question, names, report);
  }
  context.positions.set(question, at);
  return question;
}

function checkFieldsApply(fields: QuestionFields, report: Report): void {
  const input = fields.input?.value;
  const refuse = (keys: (keyof QuestionFields)[], needs: string) => {
    for (const key of keys) {
      const field = fields[key];
      if (!field || (field.kind === 'text' && /^false$/i.test(field.value))) continue;
      const message = `"${key}" is only for a question with ${needs}.`;
      report.error(field.at, 'misplaced-field', message, `Remove "${key}".`);
    }
  };
  if (input) refuse(['answers', 'multiple', 'detect', 'control', 'syncKey'], 'no "input"');
  else refuse(['pattern'], 'an "input"');
  if (input !== 'number') refuse(['min', 'max'], '"input: number"');
  if (!flag(fields.multiple)) refuse(['join'], '"multiple: true"');
  else if (!input) refuse(['control', 'syncKey'], 'a single choice');

  const preset: DataNode | undefined = fields.default;
  if (flag(fields.required) && preset && (preset.kind !== 'list' || preset.items.length > 0)) {
    const message = 'A required question starts unanswered, so it cannot have a "default".';
    report.error(preset.at, 'misplaced-field', message, 'Remove "default" or "required".');
  }
}

/** Reads the fields that only a question with an `input` has. */
const readInput = (fields: QuestionFields, report: Report): Omit<InputQuestion, 'id' | 'text'> => ({
  input: fields.input?.value ?? 'text',
  ...(fields.pattern && readPattern(fields.pattern, report)),
  ...readRange(fields, report),
});

function readTypedDefault(node: DataNode, question: InputQuestion, report: Report) {
  if (!expectKind(node, 'text', '"default"', report)) return undefined;
  const problem = problemInTime(question, node.value);
  if (problem) {
    const message = `The default ${quote(node.value)} ${PROBLEMS[problem]}.`;
    report.error(node.at, 'invalid-value', message, 'Give a default that a reader could type.');
  }
  return node.value;
}
