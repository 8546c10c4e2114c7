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
    const index = Math.max(0, firstIndex(lineStarts, (start) => start > offset) - 1);
    const column = origin.column + offset - (lineStarts[index] ?? 0);
    return { file: origin.file, line: origin.line + index, column };
  };
}

/** The index of the first item that passes `test`, in a list where all after it pass too. */
export function firstIndex<Item>(items: Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
