import { Report, type Position } from '../../core/diagnostic.ts';
import type { FenceContext } from '../../core/fence.ts';
import { parseInline } from '../../core/parse-inline.ts';
import type { BlockDraft } from './draft.ts';
import { scanLines } from './markdown/lines.ts';
import { blocksOf, type Checklist } from './model.ts';

/** Renders one block. A command has no renderer, so there its links are only checked. */
export async function renderBlock({ markdown, at }: BlockDraft, context: FenceContext) {
  if (context.renderMarkdown) return context.renderMarkdown(markdown, at);
  for (const line of scanLines(markdown, at, new Report())) {
    if (line.kind !== 'code' && line.kind !== 'fence') parseInline(line.content, line.at, context);
  }
  return '';
}

/** The HTML of each block, by its index in `blocksOf`. */
export async function renderBlocks(checklist: Checklist, context: FenceContext) {
  const parts: Record<string, string> = {};
  for (const [index, { markdown, at }] of blocksOf(checklist).entries()) {
    parts[index] = await renderBlock({ markdown, at: at as Position }, context);
  }
  return parts;
}
