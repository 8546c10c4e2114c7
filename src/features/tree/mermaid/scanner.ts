import { quote, type Position } from '../../../core/diagnostic.ts';
import { createLocator } from '../../../core/position.ts';

/** Ends the reading of one statement. */
export class SyntaxProblem extends Error {
  readonly at: Position;
  readonly hint: string;

  constructor(at: Position, message: string, hint: string) {
    super(message);
    this.at = at;
    this.hint = hint;
  }
}

export class Scanner {
  offset = 0;
  readonly text: string;
  readonly #locate: (offset: number) => Position;

  constructor(text: string, origin: Position) {
    this.text = text;
    this.#locate = createLocator(text, origin);
  }

  get at(): Position {
    return this.#locate(this.offset);
  }

  /** Moves past a match of a sticky pattern, if there is one here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  expected(what: string, hint: string): SyntaxProblem {
    this.take(/[^\S\n]*/y);
    const rest = /^.*/.exec(this.text.slice(this.offset, this.offset + 80))?.[0].trim();
    const found = rest ? quote(rest) : 'the end of the line';
    return new SyntaxProblem(this.at, `Expected ${what}, but found ${found}.`, hint);
  }
}
