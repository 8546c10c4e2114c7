const LONGEST_LIST = 500;

/** The styles of `[data-chunk]` assume this many rows. */
export const CHUNK_SIZE = 100;

/**
 * Splits a very long list. A selector with `~`, as in Starlight's table of contents, takes quadratic
 * time in the number of siblings, and the browser can skip the layout of a chunk that is out of view.
 */
export function chunksOf<Item>(items: Item[]): Item[][] {
  if (items.length <= LONGEST_LIST) return items.length > 0 ? [items] : [];
  return Array.from({ length: Math.ceil(items.length / CHUNK_SIZE) }, (_, n) =>
    items.slice(n * CHUNK_SIZE, (n + 1) * CHUNK_SIZE),
  );
}
