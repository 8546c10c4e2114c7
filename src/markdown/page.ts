import type { Nodes } from 'mdast';
import { readFileSync } from 'node:fs';
import type { Position } from '../core/diagnostic.ts';
import { projectPath } from '../core/project-file.ts';
import { cleanText } from '../core/text.ts';
import { bracketsInMath } from './dollar-math.ts';

export interface Point {
  line: number;
  column: number;
}

/** The Markdown that a processor was given, and where it stands in its file. */
export class PageSource {
  /** From the project's root. */
  readonly file: string;
  readonly text: string;
  readonly #path: string | undefined;
  #math: Set<number> | undefined;
  #lines: string[] | undefined;
  #linesAbove: number | undefined;

  /** `linesAbove` is for a caller that knows how much of the file comes before `text`. */
  constructor(root: string, path: string | undefined, text: string, linesAbove?: number) {
    this.file = path ? projectPath(root, path) : '<markdown>';
    this.text = text.replace(/^\ufeff/, '');
    this.#path = path;
    this.#linesAbove = linesAbove;
  }

  /** A node as written. Empty for one that a plugin made. */
  sourceOf({ position }: Nodes): string {
    return position ? this.text.slice(position.start.offset, position.end.offset) : '';
  }

  /** Whether the `[[` or `![[` at an offset stands between the dollar signs of math. */
  isInMath(offset: number): boolean {
    return (this.#math ??= bracketsInMath(this.text)).has(offset);
  }

  /** The rest of the line from a point in `text`. */
  lineFrom({ line, column }: Point): string {
    this.#lines ??= cleanText(this.text).split('\n');
    return this.#lines[line - 1]?.slice(column - 1) ?? '';
  }

  /** The true place of a point in `text`. */
  locate({ line, column }: Point = { line: 1, column: 1 }): Position {
    this.#linesAbove ??= this.#countLinesAbove();
    return { file: this.file, line: line + this.#linesAbove, column };
  }

  /** Astro cuts the front matter off some pages and blanks it in others, so the file must tell. */
  #countLinesAbove(): number {
    const linesBefore = (text: string, end: number) => text.slice(0, end).split('\n').length - 1;
    try {
      const whole = cleanText(readFileSync(this.#path ?? '', 'utf8'));
      const given = cleanText(this.text);
      const body = given.trim();
      const start = whole.lastIndexOf(body);
      return start < 0 ? 0 : linesBefore(whole, start) - linesBefore(given, given.indexOf(body));
    } catch {
      // A content loader's Markdown has no file.
      return 0;
    }
  }
}
