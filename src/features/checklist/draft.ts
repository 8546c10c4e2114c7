import type { Position, Report } from '../../core/diagnostic.ts';
import { LIMITS } from '../../core/limits.ts';
import { createBlock } from '../../core/model.ts';
import { checkLength } from '../../core/text.ts';
import type { Block } from './model.ts';

/** A checklist as either reader gives it, before it is checked. */
export interface ListDraft {
  intro?: BlockDraft | undefined;
  roots: Draft[];
  sections: SectionDraft[];
  /** The top-level items as the first release read the same text. */
  former?: Draft[];
}

export interface Draft {
  at: Position;
  text: string;
  id?: { value: string; at: Position } | undefined;
  done: boolean;
  marker?: string | undefined;
  details?: BlockDraft | undefined;
  after?: BlockDraft | undefined;
  children: Draft[];
}

export interface SectionDraft {
  at: Position;
  title: string;
  id?: Draft['id'];
  /** The level of its Markdown heading, if it is one. */
  depth?: number | undefined;
  details?: BlockDraft | undefined;
  /** How many top-level items come before it. */
  rootsBefore: number;
}

export interface BlockDraft {
  markdown: string;
  at: Position;
}

export function toBlock(draft: BlockDraft | undefined, report: Report): Block | undefined {
  if (!draft?.markdown.trim()) return undefined;
  checkLength(draft.markdown, LIMITS.block, draft.at, report);
  return createBlock(draft.markdown, draft.at);
}
