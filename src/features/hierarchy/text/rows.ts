import { looksLikeEllipsis } from '../model.ts';
import { COMMENT_LEAD, looksLikeFile, splitCaption, type Caption } from './caption.ts';
import { indentOf, type Line } from './lines.ts';
import { createItem, describe, type OutlineItem } from './outline.ts';

/** What stands before a line's caption. */
export interface Lead {
  /** The column where the caption starts. */
  start: number;
  /** The spaces and vertical lines before the branch. */
  margin: string;
  branch?: string | undefined;
}

/** A line that names an item. */
export interface Row extends Lead, Caption {
  line: Line;
  item: OutlineItem;
}

/** A child without a branch is rarely indented by more than the first, and never by more than the second. */
const [USUAL_INDENT, WIDEST_INDENT] = [4, 8];

function indentLead({ text }: Line): Lead {
  const start = indentOf(text);
  return { start, margin: text.slice(0, start) };
}

/** Reads each line's name and comment. A comment that wraps goes to the item that it started on. */
export function readRows(lines: Line[], leadOf = indentLead): Row[] {
  const led = lines.map((line) => ({ line, ...leadOf(line) }));
  const columns = findColumns(led);
  const rows: Row[] = [];
  for (const lead of led) {
    const { line, start, branch } = lead;
    const text = line.text.slice(start);
    const caption = splitCaption(text, {
      isAligned: (offset) => columns.has(start + offset),
      followsTab: (offset) => line.followsTab(start + offset),
    });
    const last = rows.at(-1);
    if (!branch && last && continuesComment(lead, caption, last, columns)) {
      describe(last.item, text.replace(/^(#|\/\/+|[←→]|<-+) */, ''), line.at(start));
    } else if (branch || !/^(#( |$)|$)/.test(text)) rows.push(toRow(lead, caption));
  }
  return withDistinctNames(rows);
}

function toRow(lead: Lead & { line: Line }, caption: Caption): Row {
  const { line, start } = lead;
  const item = createItem(caption.name, line.at(start));
  describe(item, caption.comment, line.at(line.text.length - caption.comment.length));
  return { ...lead, ...caption, item };
}

/** The columns in which at least two lines have text after a gap. */
function findColumns(led: (Lead & { line: Line })[]): Set<number> {
  const [seen, columns] = [new Set<number>(), new Set<number>()];
  for (const { line, start } of led) {
    const gap = /\S {2,}/.exec(line.text.slice(start));
    if (!gap) continue;
    const column = start + gap.index + gap[0].length;
    (seen.has(column) ? columns : seen).add(column);
  }
  return columns;
}

/** Whether a line with no branch goes on with the comment above it, and is not a child of that item. */
function continuesComment(
  { line, start, margin }: Lead & { line: Line },
  { name, comment }: Caption,
  last: Row,
  columns: Set<number>,
): boolean {
  const text = line.text.slice(start);
  const indent = start - last.start;
  const isMarked = /^(#|\/\/|[←→]|<-+)( |$)/.test(text);
  if (!last.item.meta.description) return indent > WIDEST_INDENT && columns.has(start);

  const marker = last.start + last.commentStart;
  const words = marker + (COMMENT_LEAD.exec(last.line.text.slice(marker))?.[0].length ?? 0);
  const isAligned = start >= marker && start <= words + 1;
  if (isMarked)
    return isAligned || indent > USUAL_INDENT || Boolean(margin && (last.branch ?? margin.trim()));
  if (indent > WIDEST_INDENT) return true;
  const isItem = comment !== '' || (looksLikeFile(name) && !name.includes(' '));
  return indent > USUAL_INDENT && isAligned && !isItem;
}

/** Siblings such as "Status = Open" and "Status = Closed" differ only after the marker, so they stay whole. */
function withDistinctNames(rows: Row[]): Row[] {
  const open: { row: Row; index: number }[] = [];
  const namesakes = Map.groupBy(rows, (row, index) => {
    while ((open.at(-1)?.row.start ?? -1) >= row.start) open.pop();
    const key = `${open.at(-1)?.index} ${row.name}`;
    open.push({ row, index });
    return key;
  });
  for (const row of [...namesakes.values()].filter(({ length }) => length > 1).flat()) {
    const whole = splitCaption(row.line.text.slice(row.start));
    if (whole.name !== row.name && !looksLikeEllipsis(row.name))
      Object.assign(row, toRow(row, whole));
  }
  return rows;
}
