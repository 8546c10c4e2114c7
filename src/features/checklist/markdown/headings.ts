import { tidy } from '../../../core/data-node.ts';
import type { Line } from './lines.ts';
import { BLOCK_START, BOLD_LINE, HEADING } from './syntax.ts';

export interface Heading {
  title: string;
  /** A bold line has none. */
  depth?: number;
  /** Whether the next line is its underline. */
  isUnderlined?: boolean;
}

/** Reads a heading of either Markdown style, or a line that is all bold. */
export function readHeading({ content, at }: Line, next: Line | undefined): Heading | undefined {
  const [marks, hashes] = HEADING.exec(content) ?? [];
  if (marks && hashes) {
    const title = content.slice(marks.length).replace(/\s#+$/, '');
    return { title: tidy(title), depth: hashes.length };
  }
  const [, , bold, id = ''] = BOLD_LINE.exec(content) ?? [];
  if (bold) return { title: tidy(bold + id) };
  const underline = next?.kind === 'text' && next.at.line === at.line + 1 ? next.content : '';
  if (!/^(={3,}|-{3,})$/.test(underline) || BLOCK_START.test(content)) return undefined;
  return { title: tidy(content), depth: underline.startsWith('=') ? 1 : 2, isUnderlined: true };
}
