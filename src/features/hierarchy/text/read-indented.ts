import type { Report } from '../../../core/diagnostic.ts';
import { readCaption } from './caption.ts';
import { indentOf, type Line } from './lines.ts';
import { Outline } from './outline.ts';

/** Reads one name on each line, nested by its indentation. */
export function readIndented(lines: Line[], report: Report): Outline {
  const outline = new Outline(report);
  for (const line of lines) {
    if (outline.isFull) break;
    const indent = indentOf(line.text);
    if (line.text[indent] !== '#') outline.addAt(indent, readCaption(line, indent));
  }
  return outline;
}
