import { firstIndex } from '../../../core/position.ts';
import type { Line } from './line.ts';
import type { Source } from './source.ts';
import type { Range } from './tokens.ts';

// The last two kinds of https://spec.commonmark.org/0.31.2/#html-blocks, which end at a blank line.
const BLOCK_TAG =
  /<\/?(?:address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul)(?=[\s>]|\/>|$)/iy;
const LONE_TAG =
  /<\/?(?!(?:pre|script|style|textarea)\b)[a-z][a-z\d-]*(?:[ \t](?:[^<>"'\n]|"[^"\n]*"|'[^'\n]*'){0,2000})?\/?>[ \t]*(?=\n|$)/iy;

/** The ranges of a note that a Markdown processor passes through as HTML, without reading them. */
export class HtmlBlocks {
  readonly #ranges: Range[] = [];
  #open: (Range & { depth: number }) | undefined;

  /** Starts a block if the line opens one. `depth` is the number of containers around it. */
  start(source: Source, line: Line, depth: number, inParagraph: boolean): void {
    if (this.#open || source.text[line.at] !== '<') return;
    if (source.match(BLOCK_TAG, line.at) || (!inParagraph && source.match(LONE_TAG, line.at))) {
      this.#open = { start: line.at, end: line.end, depth };
      this.#ranges.push(this.#open);
    }
  }

  /** Extends the open block over the line, or ends it. */
  continue(line: Line, depth: number): void {
    if (!this.#open) return;
    if (line.blank || depth < this.#open.depth) this.#open = undefined;
    else this.#open.end = line.end;
  }

  has(offset: number): boolean {
    const range = this.#ranges[firstIndex(this.#ranges, ({ end }) => end > offset)];
    return range !== undefined && range.start <= offset;
  }
}
