import type { Token } from './tokens.ts';

/** A comment marker that the scanner passed over, because it seemed to be inside code, math or HTML. */
export interface SkippedMarker {
  /** Where the text that may be private starts. */
  from: number;
  /** The backtick that hid the marker, if that backtick is probably a mistake. */
  strayBacktick?: number | undefined;
}

/** A text being scanned, and the tokens found in it so far. */
export class Source {
  readonly text: string;
  /** Pages need more tokens than obsdconv's output does, and follow Obsidian more closely. */
  readonly forPages: boolean;
  readonly tokens: Token[] = [];
  readonly skippedMarkers: SkippedMarker[] = [];
  readonly #searches = new Map<string, { from: number; found: number }>();

  constructor(text: string, forPages = false) {
    this.text = text;
    this.forPages = forPages;
  }

  /**
   * The next `needle`, or infinity. The answer is remembered, since a run of openers would
   * otherwise each search the rest of the note for the same closer.
   */
  find(needle: string, from: number): number {
    let last = this.#searches.get(needle);
    if (!last) this.#searches.set(needle, (last = { from: Infinity, found: 0 }));
    if (from < last.from || from > last.found) {
      const found = this.text.indexOf(needle, from);
      last.from = from;
      last.found = found === -1 ? Infinity : found;
    }
    return last.found;
  }

  /** Where the line ends, before its line feed or its carriage return and line feed. */
  lineEnd(from: number): number {
    const found = this.text.indexOf('\n', from);
    const feed = found === -1 ? this.text.length : found;
    return feed > from && this.text[feed - 1] === '\r' ? feed - 1 : feed;
  }

  nextLine(from: number): number {
    return this.text.indexOf('\n', from) + 1 || this.text.length;
  }

  /** Matches a sticky pattern at an offset. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** Math and HTML are not read, but comments in them are still found. */
  addCommentsWithin(start: number, end: number): void {
    for (let open = this.find('%%', start); open < end;) {
      const close = this.find('%%', open + 2) + 2;
      if (close > end) return void this.skippedMarkers.push({ from: open });
      this.tokens.push({ kind: 'comment', start: open, end: close });
      open = this.find('%%', close);
    }
  }
}
