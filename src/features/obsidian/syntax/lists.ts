// Obsidian nests a list item that is indented further than the one above it, by any amount, and
// starts a list at any number. CommonMark is stricter, so such lists are indented again for it.
import { firstIndex } from '../../../core/position.ts';
import { widthOf } from '../../../core/text.ts';
import { VAULT_LIMITS } from '../limits.ts';
import { CODE_INDENT } from './line.ts';

const MAY_NEED_CHANGES = /^(?:> ?)*(?:[ \t]+(?:[-+*]|\d{1,9}[.)])|\d{1,3}[.)])[ \t]/m;
const LINE = /^((?:> ?)*)([ \t]*)(?:([-+*]|\d{1,9}[.)])([ \t]+|$))?(.*)$/s;
const RULE = /^\s*([-*])(?:\s*\1){2,200}\s*$/;
/** What opens text whose lines are never list items, such as code, and what closes it. */
const VERBATIM: [opener: RegExp, closer: (opened: string) => RegExp][] = [
  [/^(?:`{3,}(?=[^`]*$)|~{3,})/, (fence) => new RegExp(`^[\\s>]*${fence}${fence[0]}*\\s*$`)],
  [/^(?=(?:(?!\$\$).)*\$\$(?!.*\$\$))/, () => /\$\$/],
  [/^(?!.*-->).*<!--/, () => /-->/],
  [/^<(?:pre|script|style)\b(?!.*<\/(?:pre|script|style)>)/, () => /<\/(?:pre|script|style)>/],
];

interface Item {
  /** The columns of the marker and of the text, as they are written. */
  indent: number;
  content: number;
  /** How far the item moves to the right. */
  shift: number;
}

export interface Normalized {
  text: string;
  /** Maps an offset in `text` to the note as it is written, for messages. */
  originalOffset(offset: number): number;
}

/** Returns nothing if no line has to change. */
export function normalizeLists(written: string, from: number): Normalized | undefined {
  const body = written.slice(from);
  if (!MAY_NEED_CHANGES.test(body)) return undefined;
  const lists = new Lists();
  const moves: { from: number; by: number }[] = [];
  let text = written.slice(0, from);
  let end = from;
  for (const line of body.split(/(?<=\n)/)) {
    const normalized = lists.normalize(line);
    end += line.length;
    const lineStart = text.length;
    text += normalized;
    if (normalized !== line) moves.push({ from: lineStart, by: end - text.length });
  }
  if (moves.length === 0) return undefined;
  return {
    text,
    originalOffset: (offset) =>
      offset + (moves[firstIndex(moves, (move) => move.from > offset) - 1]?.by ?? 0),
  };
}

class Lists {
  #items: Item[] = [];
  #quotes = 0;
  #followsText = false;
  #closer: RegExp | undefined;

  normalize(line: string): string {
    const [, quote = '', space = '', marker, gap = '', rest = ''] =
      LINE.exec(line.replace(/\n$/, '')) ?? [];
    const indent = widthOf(space);
    const tail = line.slice(quote.length + space.length);
    const quotes = quote.replaceAll(' ', '').length;
    const move = (by: number) => {
      const margin = quote.endsWith('>') ? `${quote} ` : quote;
      return by === 0 ? line : margin + ' '.repeat(Math.max(0, indent + by)) + tail;
    };

    if (this.#closer && quotes >= this.#quotes) {
      if (this.#closer.test(line.slice(quote.length))) this.#closer = undefined;
      return quotes === this.#quotes ? move(this.#shiftAt(indent)) : line;
    }
    // A code block also ends with the quote that it is in.
    this.#closer = undefined;
    if (quotes !== this.#quotes) [this.#items, this.#followsText] = [[], false];
    this.#quotes = quotes;
    const followsText = this.#followsText;
    this.#followsText = tail.trim() !== '';
    if (!this.#followsText) return line;

    const depth = this.#items.length;
    const width = (marker?.length ?? 0) + Math.max(1, widthOf(gap, indent + (marker?.length ?? 0)));
    const item = marker && !RULE.test(tail) && this.#openItem(indent, width, followsText);
    this.#closer = findCloser(rest);
    if (this.#closer || /^#+\s/.test(tail)) this.#followsText = false;
    if (!item) {
      // A line right below an item's text belongs to the item, however it is indented.
      const isLazy = followsText && this.#followsText && !/^[>|*_-]/.test(tail);
      while (!isLazy && indent < (this.#items.at(-1)?.content ?? 0)) this.#items.pop();
      return move(this.#shiftAt(indent));
    }
    // A sentence that wraps before a year, such as "1986.", does not start a list.
    const interrupts = followsText && this.#items.length > depth && /^(?!1\D)\d/.test(marker);
    if (interrupts && marker.length > 4) return (this.#items.pop(), line);
    return (interrupts ? `${quote.trimEnd()}\n` : '') + move(item.shift);
  }

  #shiftAt(indent: number): number {
    return this.#items.findLast(({ content }) => content <= indent)?.shift ?? 0;
  }

  /** Returns nothing for a line of indented code. */
  #openItem(indent: number, width: number, followsText: boolean): Item | undefined {
    const items = this.#items;
    // One space more is a slip, or aligns a number.
    const depth = items.findLastIndex((item) => item.indent + 2 <= indent) + 1;
    const [parent, sibling] = [items[depth - 1], items[depth]];
    const margin = parent?.content ?? 0;
    const isTooDeep = indent >= margin + CODE_INDENT;
    if ((isTooDeep && !followsText && !sibling) || depth > VAULT_LIMITS.nesting) return undefined;

    let shift = parent?.shift ?? 0;
    if (sibling && sibling.shift !== shift) shift = sibling.indent + sibling.shift - indent;
    else if (isTooDeep || indent < margin) shift += margin - indent;
    const item = { indent, content: indent + width, shift };
    items.splice(depth, Infinity, item);
    return item;
  }
}

function findCloser(text: string): RegExp | undefined {
  for (const [opener, closer] of VERBATIM) {
    const opened = opener.exec(text.slice(0, 1000));
    if (opened) return closer(opened[0].slice(0, 100));
  }
  return undefined;
}
