import { z } from 'zod';
import { DRAWING_LABELS, TREE_LABELS } from './labels.ts';

const text = (description: string) => z.string().describe(description);

export const indentWidthSchema = z
  .number()
  .min(0)
  .max(400)
  .describe('How far the map indents each level: a number of pixels from 0 to 400.');

export const linkSchema = z.object({
  href: text('Where the link goes.'),
  label: text('The text of the link.').optional(),
});

const resultDetails = {
  description: text('Block Markdown that is shown under the heading.').optional(),
  path: text('A file path or the like, shown with a button that copies it.').optional(),
  tips: z.array(z.string()).describe('Short pieces of advice.').optional(),
  link: z.union([z.string(), linkSchema]).describe('Where to read on.').optional(),
  sentiment: z
    .enum(['positive', 'negative', 'indeterminate'])
    .describe('Whether the result is good news. Without it, the result is neutral.')
    .optional(),
};
export const resultDetailsSchema = z.object(resultDetails);

const hint = text('A muted line under the answer.').optional();
const scope = text('What the tree is about, for programs that look for one.').optional();
const treeId = text('It names the tree in shared URLs.');
const questionText = text('It is the question that the reader sees.');
const answerText = text('It is the text on the answer’s button.');
const resultText = text('It is the heading of the result.');
const why = text('Why the question is asked, in block Markdown.').optional();
const body = text('Block Markdown that is shown between the question and its answers.').optional();

export const labelsSchema = z.object(
  Object.fromEntries(
    Object.entries({ ...TREE_LABELS, ...DRAWING_LABELS }).map(([key, english]) => [
      key,
      text(`Replaces "${english}".`).optional(),
    ]),
  ),
);

/** What every format can say about the tree as a whole. */
export const headerSchema = z.object({
  id: treeId.optional(),
  scope,
  title: text('Plain text that is shown above the tree.').optional(),
  intro: text('Block Markdown that is shown before the first question.').optional(),
  labels: labelsSchema.describe('UI strings to replace in this tree.').optional(),
  indentWidth: indentWidthSchema.optional(),
});

// The YAML format.

export const outcomeSchema = z.object({
  id: text('It names the outcome. Answers that give the same id share one outcome.'),
  label: resultText,
  ...resultDetails,
});

export const answerSchema = z.object({
  value: text('The text on the answer’s button. By default it is the answer’s key.').optional(),
  hint,
  nextQuestion: text('The id of the question that this answer leads to.').optional(),
  outcome: z
    .union([z.string(), outcomeSchema])
    .describe('The result that this answer leads to, or only its label.')
    .optional(),
  link: text('The page that this answer opens.').optional(),
});

export const questionSchema = z.object({
  text: questionText,
  whyAsk: why,
  body,
  answers: z
    .record(z.string(), answerSchema)
    .describe('It maps a key of your choice to each answer.'),
});

export const treeSchema = headerSchema.extend({
  rootQuestion: text('It is the id of the first question.'),
  questions: z.record(z.string(), questionSchema).describe('It maps an id to each question.'),
});

// The typed format.

const node = z.looseObject({}).describe('It is a question or a result.');
const nodeId = text('It names the node, and is unique in the tree.');
const kind = z.enum(['question', 'result']).describe('It is "question" or "result".');

export const definitionSchema = headerSchema.extend({ id: treeId, root: node });

export const optionSchema = z.object({
  id: z.string().optional(),
  label: answerText,
  hint,
  next: z.union([z.string(), node]).describe('It is a question, a result, or the id of one.'),
});

export const linkOptionSchema = optionSchema.omit({ next: true }).extend({ link: z.string() });

export const questionNodeSchema = z.object({
  kind,
  id: nodeId,
  question: questionText,
  why,
  body,
  options: z.array(optionSchema).describe('It lists the answers.'),
});

export const resultNodeSchema = z.object({
  kind,
  id: nodeId,
  heading: resultText,
  ...resultDetails,
});
