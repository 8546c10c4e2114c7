import type { Report } from '../../core/diagnostic.ts';
import type { BlockDraft } from './draft.ts';
import type { Block } from './model.ts';

const LONGEST_BLOCK = 100_000;

export function toBlock(draft: BlockDraft | undefined, report: Report): Block | undefined {
  if (!draft?.markdown.trim()) return undefined;
  const { markdown, at } = draft;
  if (markdown.length > LONGEST_BLOCK) {
    const message = `This text has ${markdown.length} characters, and the limit is ${LONGEST_BLOCK}.`;
    report.error(at, 'too-large', message, 'Move the detail to a page and link to that.');
  }
  return Object.defineProperty({ markdown }, 'at', { value: at });
}
