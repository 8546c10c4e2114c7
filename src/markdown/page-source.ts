import type { Nodes } from 'mdast';
import type { Position } from '../core/diagnostic.ts';
import { createLocator, startOf } from '../core/position.ts';
import { cleanText } from '../core/text.ts';
import { unescapeWikilinks } from '../core/wikilink.ts';

export interface Point {
  line: number;
  column: number;
}

/**
 * Double braces that were escaped before MDX parsed a page. The one escaped closing brace tells them
 * from an author's own escapes.
 */
export const ESCAPED_BRACES = /\\\{\\\{([^{}`\r\n]*)\\\}\}/g;
const BACKSLASHES_ADDED = 3;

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
  readonly #hasEscapedBraces: boolean;
  #start: SourceOptions['start'];
  #lines: string[] | undefined;
  #locator: ((offset: number) => Position) | undefined;

  constructor({ file, text, isMdx, isArchived, start }: SourceOptions) {
    this.file = file;
    this.text = text.replace(/^\ufeff/, '');
    this.linkText = isArchived ? unescapeWikilinks(this.text) : this.text;
    this.isMdx = isMdx;
    this.#start = start;
    this.#hasEscapedBraces = isMdx && text.search(ESCAPED_BRACES) >= 0;
  }

  /** A node as it was written. This is empty for a node that a plugin made. */
  sourceOf({ position }: Nodes): string {
    return position ? this.text.slice(position.start.offset, position.end.offset) : '';
  }

  /** The rest of the line from a point in `text`. */
  lineFrom({ line, column }: Point): string {
    return this.#lineAt(line).slice(column - 1);
  }

  #lineAt(line: number): string {
    return (this.#lines ??= cleanText(this.text).split('\n'))[line - 1] ?? '';
  }

  /** The position in the file of a point in `text`, as its author sees it. */
  locate({ line, column }: Point = { line: 1, column: 1 }): Position {
    if (typeof this.#start !== 'object') this.#start = this.#start();
    const start = this.#start;
    const before = this.#hasEscapedBraces ? this.#lineAt(line).slice(0, column - 1) : '';
    const written = column - BACKSLASHES_ADDED * (before.match(ESCAPED_BRACES)?.length ?? 0);
    return { file: this.file, line: line + start.line - 1, column: written + start.column - 1 };
  }

  locateOffset(offset: number): Position {
    this.#locator ??= createLocator(this.text, startOf(this.file));
    return this.locate(this.#locator(offset));
  }
}
