import type { Position } from './diagnostic.ts';

export const startOf = (file: string): Position => ({ file, line: 1, column: 1 });

/**
 * Turns offsets in `text` into positions in its file. `origin` is where the text starts; its column
 * is the margin of every line, as for a fence inside a list.
 */
export function createLocator(text: string, origin: Position): (offset: number) => Position {
  const lineStarts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
    lineStarts.push(at + 1);
  }
  return (offset) => {
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const column = origin.column + offset - (lineStarts[low] ?? 0);
    return { file: origin.file, line: origin.line + low, column };
  };
}
