import type { Nodes } from 'mdast';
import { readFileSync } from 'node:fs';
import type { Position } from '../core/diagnostic.ts';
import { createLocator, startOf } from '../core/position.ts';
import { isFile } from '../core/project-file.ts';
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
  /** Where `text` starts in the file. If that is unknown, the file's absolute path, to look there. */
  start: Point | string | undefined;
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
    if (typeof this.#start !== 'object') this.#start = this.#findStart(this.#start);
    const start = this.#start;
    return { file: this.file, line: line + start.line - 1, column: column + start.column - 1 };
  }

  locateOffset(offset: number): Position {
    this.#locator ??= createLocator(this.text, this.locate());
    return this.#locator(offset);
  }

  /** Astro cuts the front matter off some pages and blanks it in others, so the file must tell. */
  #findStart(path: string | undefined): Point {
    const linesBefore = (text: string, end: number) => text.slice(0, end).split('\n').length - 1;
    // A content loader's Markdown has no file.
    if (!path || !isFile(path)) return startOf(this.file);
    const whole = cleanText(readFileSync(path, 'utf8'));
    const given = cleanText(this.text);
    const body = given.trim();
    const start = whole.lastIndexOf(body);
    const above = linesBefore(whole, start) - linesBefore(given, given.indexOf(body));
    return { line: start < 0 ? 1 : above + 1, column: 1 };
  }
}
