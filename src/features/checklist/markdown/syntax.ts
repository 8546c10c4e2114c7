import { widthOf } from '../../../core/text.ts';

/** A bullet, or a number as Markdown knows it. */
export const BULLET = /^(?:[-*+•–]|(\d{1,9}[.)]))(?:\s+|(?=\[)|$)/;
/** `a.`, `(b)`, `iv.` and `2.1` are ordinary words unless a checkbox follows. */
export const OUTLINE_NUMBER =
  /^(\(?(?:[a-z]|[ivx]{2,6})[.)]|\(\d{1,9}\)|\d{1,9}(?:\.\d{1,9}){1,9}[.)]?)\s*(?=\[\s?x?\s?\](?!\())/i;
// Brackets that a "(" follows are a link.
export const BOX = /^\[\s?([xX]?)\s?\](?!\()\s*/;
/** Other tools' checkboxes, such as `[-]` and `[/]`. */
export const UNKNOWN_BOX = /^\[[^\d\]]\](\s|$)/u;
export const ID = /(?<!\\)\{#([^{}]*)\}$/;
export const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
export const RULE = /^(?:={3,}|([-_*])(?: ?\1){2,200})$/;
export const HEADING = /^(#{1,6})(?:\s+|$)/;
export const BOLD_LINE = /^(\*\*|__)(?!\s)((?:(?!\1).){1,1000})\1:?(\s*\{#[^{}]*\})?$/;
/** Starts a block of its own, even directly below an item's text. */
export const BLOCK_START = /^(?:>|\||:::|!\[|#{1,6}(?:\s|$))/;

/** As in Markdown, one stray space does not nest an item. */
export const NESTING = 2;

/** Removes up to `columns` of indent. Any more is kept as written, because tabs matter in code. */
export function dedent(line: string, columns: number): string {
  let index = 0;
  let width = 0;
  while (width < columns && /\s/.test(line[index] ?? '')) {
    width += widthOf(line[index++] as string, width);
  }
  return ' '.repeat(Math.max(0, width - columns)) + line.slice(index);
}
