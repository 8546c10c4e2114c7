import type { DataEntry } from '../../../core/data-node.ts';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { isTrue, readFields, type Fields } from '../../../core/fields.ts';
import { compact } from '../../../core/model.ts';
import type { Question } from '../model.ts';
import { questionSchema } from '../schema.ts';
import { readChoice, readDefault } from './choice.ts';
import { inline, type ReadContext } from './context.ts';
import { readInput } from './input.ts';
import type { Names } from './names.ts';
import { readWhen } from './when.ts';

export type QuestionFields = Fields<typeof questionSchema>;

const VALID_ID = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u;

export function readQuestion(entry: DataEntry, names: Names, context: ReadContext): Question {
  const { key: id, at, value: node } = entry;
  const { report } = context;
  if (!VALID_ID.test(id)) {
    const hint = 'Start it with a letter or a digit, and use only those, "-" and "_".';
    report.error(at, 'invalid-id', `${quote(id)} is not a valid id for a question.`, hint);
  }
  const fields = readFields(node, questionSchema, { owner: `question ${quote(id)}`, at, report });
  checkFieldsApply(fields, report);
  const question: Question = compact({
    id,
    text: inline(fields.text, context) ?? '',
    whyAsk: inline(fields.whyAsk, context),
    when: readWhen(fields.when, names, report),
    ...(fields.input
      ? readInput(entry, fields, context)
      : readChoice(entry, fields, names, context)),
  });
  names.add(question);
  if (!question.input && fields.default)
    question.default = readDefault(fields.default, question, names, report);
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
      const reason = key === 'remember' ? ' Typed values are never stored.' : '';
      report.error(field.at, 'misplaced-field', message, `Remove "${key}".${reason}`);
    }
  };
  if (input) refuse(['answers', 'multiple', 'detect', 'remember'], 'no "input"');
  else refuse(['pattern'], 'an "input"');
  if (input !== 'number') refuse(['min', 'max'], '"input: number"');
  if (!isTrue(fields.multiple?.value)) refuse(['join'], '"multiple: true"');
}
