import type { DataNode, DataText } from '../../core/data-node.ts';
import type { Position } from '../../core/diagnostic.ts';
import { expectKind, readFields, type Fields } from '../../core/fields.ts';
import type { Inline } from '../../core/inline.ts';
import { compact } from '../../core/model.ts';
import { checkLink, parseInline, type ParseContext } from '../../core/parse-inline.ts';
import type { Answer, Question, Result } from './model.ts';
import { linkSchema, type resultDetailsSchema } from './schema.ts';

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
  answer: Omit<Answer, 'next'>;
  /** Missing after an error. */
  next: Draft | undefined;
}

export interface DraftResult {
  at: Position;
  step: Result;
  answers?: undefined;
}

export function inline(node: DataText | undefined, context: ParseContext): Inline | undefined {
  return node && parseInline(node.value, node.at, context);
}

/** Reads what a result holds in both formats. */
export function readResult(
  id: string,
  heading: DataText | undefined,
  fields: Fields<typeof resultDetailsSchema>,
  context: ParseContext,
): Result {
  const tips = fields.tips?.items.flatMap((tip) =>
    expectKind(tip, 'text', 'a tip', context.report)
      ? [parseInline(tip.value, tip.at, context)]
      : [],
  );
  return compact({
    kind: 'result',
    id,
    heading: inline(heading, context) ?? '',
    description: inline(fields.description, context),
    path: fields.path?.value,
    tips: tips?.length ? tips : undefined,
    link: fields.link && readLink(fields.link, context),
    sentiment: fields.sentiment?.value,
  });
}

function readLink(node: DataNode, context: ParseContext): Result['link'] {
  const { href, label } =
    node.kind === 'text'
      ? { href: node, label: undefined }
      : readFields(node, linkSchema, { owner: 'the link', report: context.report });
  if (!href) return undefined;
  // An unsafe address stays in the model as written; whatever draws a link shows it as text.
  const url = checkLink(href.value, href.at, context) ?? href.value;
  return compact({ href: url, label: inline(label, context) });
}
