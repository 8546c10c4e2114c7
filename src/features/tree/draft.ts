import type { DataNode, DataText } from '../../core/data-node.ts';
import type { Position } from '../../core/diagnostic.ts';
import { expectKind, type Fields } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import { checkLink } from '../../core/parse-inline.ts';
import type { Answer, Question, Result, Tree } from './model.ts';
import { labelsSchema, linkSchema, type headerSchema, type resultDetailsSchema } from './schema.ts';
import { block, inline, prose, type TextContext } from './text-fields.ts';
import { readYamlFields } from './yaml-fields.ts';

/** A node that has been read, with positions and direct references, before the graph is checked. */
export type Draft = DraftQuestion | DraftResult;

export interface DraftQuestion {
  at: Position;
  step: Omit<Question, 'options'>;
  answers: DraftAnswer[];
}

export interface DraftAnswer {
  /** Where it says what comes next. */
  at: Position;
  answer: Omit<Answer, 'next' | 'retry'>;
  /** Missing after an error, and for an answer with `href`. */
  next: Draft | undefined;
}

export interface DraftResult {
  at: Position;
  step: Result;
  answers?: undefined;
}

export type DraftHeader = Partial<
  Omit<Tree, 'type' | 'version' | 'nodes' | 'source' | 'parts' | 'isMarkdown'>
>;

export function readHeader(fields: Fields<typeof headerSchema>, context: TextContext): DraftHeader {
  const { id, scope, title, intro, labels, indentWidth } = fields;
  const texts =
    labels && readYamlFields(labels, labelsSchema, { owner: '"labels"', report: context.report });
  return {
    id: id?.value,
    scope: scope?.value,
    title: title?.value,
    intro: block(intro, context),
    labels:
      texts && Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text?.value])),
    indentWidth: indentWidth && Number(indentWidth.value),
  };
}

export function readQuestionText(
  id: string,
  fields: Partial<Record<'question' | 'why' | 'body', DataText>>,
  context: TextContext,
): DraftQuestion['step'] {
  const question = inline(fields.question, context) ?? '';
  const [why, whyBlock] = prose(fields.why, context);
  return { kind: 'question', id, question, why, whyBlock, body: block(fields.body, context) };
}

/** An unsafe address stays in the model as written; whatever draws a link shows it as text. */
export const readHref = (node: DataText | undefined, context: TextContext): string | undefined =>
  node && (checkLink(node.value, node.at, context) ?? node.value);

/** Reads what a result holds in YAML and typed data. */
export function readResult(
  id: string,
  heading: DataText | undefined,
  fields: Fields<typeof resultDetailsSchema>,
  context: TextContext,
): Result {
  const tips = fields.tips?.items.flatMap((tip) =>
    expectKind(tip, 'text', 'a tip', context.report) ? (inline(tip, context) ?? []) : [],
  );
  const [description, descriptionBlock] = prose(fields.description, context);
  return compact({
    kind: 'result',
    id,
    heading: inline(heading, context) ?? '',
    description,
    descriptionBlock,
    path: fields.path?.value,
    tips: tips?.length ? tips : undefined,
    link: fields.link && readLink(fields.link, context),
    sentiment: fields.sentiment?.value,
  });
}

function readLink(node: DataNode, context: TextContext): Result['link'] {
  const { href, label } =
    node.kind === 'text'
      ? { href: node, label: undefined }
      : readYamlFields(node, linkSchema, { owner: 'the link', report: context.report });
  const url = readHref(href, context);
  return url === undefined ? undefined : compact({ href: url, label: inline(label, context) });
}
