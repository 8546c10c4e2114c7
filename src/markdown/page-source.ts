import type { Nodes } from 'mdast';
import type { Position } from '../core/diagnostic.ts';
import { createLocator } from '../core/position.ts';
import { cleanText } from '../core/text.ts';
import { unescapeWikilinks } from '../core/wikilink.ts';

export interface Point {
  line: number;
  column: number;
}

export interface SourceOptions {
  /** The file's path from the project's root. */
  file: string;
  text: string;
  isMdx: boolean;
  /** It is a copy in an archived version, and its wikilinks were escaped as it was copied. */
  isArchived?: boolean;
  /** Where `text` starts in the file. If that is unknown, a function that finds it. */
  start: Point | (() => Point);
}

/** The Markdown that a processor was given, and where it stands in its file. */
export class PageSource {
  readonly file: string;
  readonly text: string;
  /** The text in which to look for wikilinks. Its offsets are those of `text`. */
  readonly linkText: string;
  readonly isMdx: boolean;
  #start: SourceOptions['start'];
  #lines: string[] | undefined;
  #locator: ((offset: number) => Position) | undefined;

  constructor({ file, text, isMdx, isArchived, start }: SourceOptions) {
    this.file = file;
    this.text = text.replace(/^\ufeff/, '');
    this.linkText = isArchived ? unescapeWikilinks(this.text) : this.text;
    this.isMdx = isMdx;
    this.#start = start;
  }

  /** A node as it was written. This is empty for a node that a plugin made. */
  sourceOf({ position }: Nodes): string {
    return position ? this.text.slice(position.start.offset, position.end.offset) : '';
  }

  /** The rest of the line from a point in `text`. */
  lineFrom({ line, column }: Point): string {
    this.#lines ??= cleanText(this.text).split('\n');
    return this.#lines[line - 1]?.slice(column - 1) ?? '';
  }

  /** The position in the file of a point in `text`. */
  locate({ line, column }: Point = { line: 1, column: 1 }): Position {
    if (typeof this.#start !== 'object') this.#start = this.#start();
    const start = this.#start;
    return { file: this.file, line: line + start.line - 1, column: column + start.column - 1 };
  }

  locateOffset(offset: number): Position {
    this.#locator ??= createLocator(this.text, this.locate());
    return this.#locator(offset);
  }
}
