import type { Position, Report } from './diagnostic.ts';
import { LIMITS } from './limits.ts';

/** Counts the items of a nested list as they are read, and reports the first past a limit. */
export class ItemLimit {
  readonly #report: Report;
  #count = 0;
  /** Whether a limit has been passed. */
  passed = false;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Whether to read one more item. Levels count from 1. Once it says no, it always does. */
  admits(at: Position, level: number): boolean {
    if (this.passed) return false;
    // In typed data, the way to so deep an item would fill the screen.
    const place = { file: at.file, line: at.line, column: at.column };
    if (++this.#count > LIMITS.nodes) {
      const message = `This has more than the limit of ${LIMITS.nodes} items.`;
      this.#report.error(place, 'too-many-nodes', message, 'Split it into smaller parts.');
    } else if (level > LIMITS.depth) {
      const message = `This is nested more than ${LIMITS.depth} levels deep, or contains itself.`;
      this.#report.error(place, 'too-deep', message, 'Split it into shallower parts.');
    } else return true;
    this.passed = true;
    return false;
  }
}
