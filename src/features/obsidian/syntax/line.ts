import { widthOf } from '../../../core/text.ts';
import type { Source } from './source.ts';
import type { Container } from './tokens.ts';

const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=\s|$)/y;
const FOOTNOTE_MARKER = /\[\^[^\s[\]]+\]:/y;
export const CODE_INDENT = 4;

/** Reads past the margin of one line: its indentation and the markers of its containers. */
export class Line {
  readonly start: number;
  readonly end: number;
  /** The first character that is neither margin nor white space. */
  at: number;
  readonly #source: Source;
  #column = 0;
  /** The column at which the content of the innermost container read so far starts. */
  #margin = 0;

  constructor(source: Source, start: number) {
    this.#source = source;
    this.start = this.at = start;
    this.end = source.lineEnd(start);
    this.#advance(0);
  }

  get indent(): number {
    return this.#column - this.#margin;
  }

  get blank(): boolean {
    return this.at >= this.end;
  }

  /** Most lines start with a letter, which starts no kind of block and so saves trying them all. */
  get isProse(): boolean {
    const code = this.#source.text.charCodeAt(this.at);
    return code > 127 || ((code | 32) >= 97 && (code | 32) <= 122);
  }

  /** Whether the line goes on inside `container`. If so, its marker is consumed. */
  continues(container: Container): boolean {
    if (container.kind === 'quote') return this.#quote();
    if (this.blank) return true;
    if (this.indent < container.width) return false;
    this.#margin += container.width;
    return true;
  }

  /** The kind of container that starts here, if any. */
  opening(inParagraph: boolean): Container['kind'] | undefined {
    if (this.blank || this.isProse || this.indent >= CODE_INDENT) return undefined;
    const first = this.#source.text[this.at];
    if (first === '>') return 'quote';
    if (first === '[') return this.#source.match(FOOTNOTE_MARKER, this.at) ? 'footnote' : undefined;
    const marker = this.#source.match(LIST_MARKER, this.at)?.[0];
    // A sentence that wraps before "1986." does not start a list.
    return marker && !(inParagraph && /^(?!1\D)\d/.test(marker)) ? 'item' : undefined;
  }

  /** Consumes the marker that `opening` found. */
  open(kind: Container['kind'], parent: Container | undefined): Container {
    const container = { kind, parent, start: this.at, end: this.end, width: CODE_INDENT };
    if (kind === 'quote') {
      this.#quote();
      return container;
    }
    const marker = this.#source.match(kind === 'item' ? LIST_MARKER : FOOTNOTE_MARKER, this.at);
    const length = marker?.[0].length ?? 0;
    const afterMarker = this.#column + length;
    this.#advance(length);
    const startsWithCode = kind === 'item' && this.#column - afterMarker > CODE_INDENT;
    const margin = this.blank || startsWithCode ? afterMarker + 1 : this.#column;
    if (kind === 'item') container.width = margin - this.#margin;
    this.#margin = margin;
    return container;
  }

  /** What is left of the line, with its indentation. */
  rest(): string {
    const { text } = this.#source;
    let from = this.at;
    while (from > this.start && ' \t'.includes(text[from - 1] ?? '')) from--;
    // Keeping the white space as written keeps the tabs of code.
    const written = text.slice(from, this.at);
    const indentation = /^ \t/.test(written) && text[from - 1] === '>' ? written.slice(1) : '';
    return (indentation || ' '.repeat(Math.max(0, this.indent))) + text.slice(this.at, this.end);
  }

  #quote(): boolean {
    if (this.indent >= CODE_INDENT || this.#source.text[this.at] !== '>') return false;
    const afterMarker = this.#column + 1;
    this.#advance(1);
    this.#margin = Math.min(this.#column, afterMarker + 1);
    return true;
  }

  #advance(characters: number): void {
    const { text } = this.#source;
    this.at += characters;
    this.#column += characters;
    for (; text[this.at] === ' ' || text[this.at] === '\t'; this.at++) {
      this.#column += text[this.at] === ' ' ? 1 : widthOf('\t', this.#column);
    }
  }
}

/** The lines of a quote, each without the margin of the quote and of all that it stands in. */
export function linesOf(source: Source, quote: Container): string[] {
  const margin: Container[] = [];
  for (let each: Container | undefined = quote; each; each = each.parent) margin.unshift(each);
  const lines = [source.text.slice(quote.start + 1, source.lineEnd(quote.start)).trimStart()];
  for (let at = source.nextLine(quote.start); at < quote.end; at = source.nextLine(at)) {
    const line = new Line(source, at);
    for (const container of margin) if (!line.continues(container)) break;
    lines.push(line.rest());
  }
  return lines;
}
