import { z } from 'zod';

const text = (description: string) => z.string().describe(description);
const flag = (description: string) => z.boolean().describe(`Write true or false. ${description}`);
const number = (description: string) => z.number().describe(description);
const ids = z.union([z.string(), z.array(z.string())]);

/** A map by id, or a list in which each item has its `id`. */
const byId = (item: z.ZodObject, ...shortForms: z.ZodType[]) =>
  z.union([
    z.record(z.string(), z.union([item, ...shortForms])),
    z.array(z.union([item.extend({ id: z.string() }), ...shortForms])),
  ]);

export const rangeSchema = z.object({
  min: number('Write the smallest number that is allowed.').optional(),
  max: number('Write the largest number that is allowed.').optional(),
});

const match = z.union([z.string(), rangeSchema, z.object({ all: z.array(z.string()) })]);
const oneOrMore = (item: z.ZodType) => z.union([item, z.array(item)]);
const condition = oneOrMore(z.union([match, z.object({ not: oneOrMore(match) })]));
const when = (description: string) =>
  oneOrMore(z.record(z.string(), condition)).describe(`${description} In a list, one item must.`);

export const answerSchema = z.object({
  value: text('The label. By default it is the key.').optional(),
  hint: text('A short note under the label.').optional(),
  insert: z
    .union([z.string(), z.record(z.string(), z.string())])
    .describe('What {{question}} becomes, or a map of what each {{question.name}} becomes.')
    .optional(),
  exclusive: flag('Choosing this answer clears the others.').optional(),
  when: when('Disables the answer unless these earlier questions match.').optional(),
});

export const questionSchema = rangeSchema.extend({
  text: text('It is what the reader is asked.'),
  whyAsk: text('Why the answer matters.').optional(),
  when: when('Hides the question unless these earlier questions match.').optional(),
  answers: byId(answerSchema, z.string(), z.null()).describe('The answers, by key.').optional(),
  multiple: flag('It lets the reader choose any number of answers.').optional(),
  join: text('What goes between several inserted answers. By default it is a space.').optional(),
  detect: z.enum(['os']).describe('Preselects linux, macos or windows.').optional(),
  control: z.enum(['select']).describe('Shows the answers in a dropdown.').optional(),
  syncKey: text('Keeps the answer in step with the Starlight tabs that have this key.').optional(),
  remember: flag('It keeps the answer across pages. A typed value stays in its tab.').optional(),
  required: flag('The question starts unanswered, and the results wait for it.').optional(),
  input: z.enum(['text', 'number']).describe('Has the reader type a value.').optional(),
  pattern: text('A regular expression that the whole typed value must match.').optional(),
  default: ids.describe('The answer or value to start with.').optional(),
});

export const resultSchema = z.object({
  id: text('Names the result in events and in the output of "wayfinder walk".').optional(),
  when: when('Shows the result only if these questions match.').optional(),
  otherwise: flag('It shows the result only when no other is shown.').optional(),
  body: text('It is block Markdown, in which {{id}} stands for the answer to that question.'),
});

export const selectorSchema = z.object({
  id: text('Names the selector in shared URLs.').optional(),
  scope: text('What the selector is about, for programs that look for one.').optional(),
  title: text('A heading above the questions.').optional(),
  questions: byId(questionSchema).describe('It holds the questions by id, in the order of asking.'),
  results: z
    .array(resultSchema)
    .describe('It lists what the reader gets, each with a "body".')
    .optional(),
});
