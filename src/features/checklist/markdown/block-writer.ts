import type { BlockDraft } from '../draft.ts';
import { shifted, type Line } from './lines.ts';

/** Collects lines into a block of Markdown that stands alone, and keeps their line numbers. */
export class BlockWriter {
  readonly block: BlockDraft;
  readonly #indent: number;
  #lastLine: number;

  /** `indent` is how many columns to remove from each line. */
  constructor(first: Line, indent = first.indent) {
    this.block = { markdown: '', at: shifted(first.at, indent - first.indent) };
    this.#indent = indent;
    this.#lastLine = first.at.line;
  }

  add(line: Line, content = line.content): void {
    // Markdown knows neither "•" nor a no-break space after a bullet.
    const bullet = line.bullet.replace(/[•–]/, '-').replace(/\s*$/, line.bullet && ' ');
    this.block.markdown +=
      '\n'.repeat(line.at.line - this.#lastLine) +
      ' '.repeat(Math.max(0, line.indent - this.#indent)) +
      (bullet + content.slice(line.bullet.length)).trimEnd().normalize('NFC');
    this.#lastLine = line.at.line;
  }
}
