import type { Position, Report } from '../../../core/diagnostic.ts';
import { LIMITS } from '../../../core/limits.ts';
import { widthOf } from '../../../core/text.ts';

export interface Line {
  /** Never blank. Tabs and no-break spaces have become spaces, and trailing ones are gone. */
  text: string;
  /** The position in the file of an offset in `text`. */
  at(offset: number): Position;
  /** Whether a tab was written before an offset in `text`. */
  followsTab(offset: number): boolean;
}

/** `tree -C` prints these even into a file. */
const COLOUR_CODE = /[^\P{Cc}\t]\[[\d;]*m/gu;
/** Leaves room for comments and wrapped descriptions beside the most items allowed. */
const MOST_LINES = 5 * LIMITS.nodes;

/** `tree` prints no-break spaces, and so do web pages that text is copied from. */
export const withPlainSpaces = (text: string): string => text.replace(/\p{Zs}/gu, ' ');

export const indentOf = (text: string): number => text.length - text.trimStart().length;

/** The lines that are not blank. It stops just past the limit, so a huge text costs little. */
export function linesOf(source: string, origin: Position): Line[] {
  const lines: Line[] = [];
  for (const [index, line] of source.split('\n').entries()) {
    if (lines.length > MOST_LINES + 1) break;
    const written = withPlainSpaces(line.replace(COLOUR_CODE, '')).trimEnd();
    if (!written) continue;
    lines.push({
      text: expandTabs(written),
      at: (offset) => ({
        ...origin,
        line: origin.line + index,
        column: origin.column + writtenOffset(written, offset),
      }),
      followsTab: (offset) => written[writtenOffset(written, offset) - 1] === '\t',
    });
  }
  return lines;
}

/** Whether `linesOf` reached the end of its text. Reports it if not. */
export function checkLineCount(lines: Line[], report: Report): boolean {
  const extra = lines[MOST_LINES];
  const message = `This has more than ${MOST_LINES} lines, and the limit is ${LIMITS.nodes} items.`;
  if (extra)
    report.error(extra.at(0), 'too-many-nodes', message, 'Split it into smaller hierarchies.');
  return !extra;
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = widthOf('\t', offset + added);
    added += width - 1;
    return ' '.repeat(width);
  });
}

function writtenOffset(written: string, expandedOffset: number): number {
  let offset = 0;
  for (let column = 0; column < expandedOffset; offset++) {
    column += widthOf(written[offset] ?? ' ', column);
  }
  return offset;
}
