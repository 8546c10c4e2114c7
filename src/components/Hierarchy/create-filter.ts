import { createMemo, createSignal } from 'solid-js';
import { plainText } from '../../core/inline.ts';
import type { HierarchyItem } from '../../features/hierarchy/model.ts';

export interface FilterResult {
  /** The matches, with the branches above them and all that is in them. */
  items: HierarchyItem[];
  matches: Set<HierarchyItem>;
  /** Whether `items` leaves out any rows. */
  isCut: boolean;
}

/** A keystroke draws no more rows than this, so its cost does not grow with the hierarchy. */
const FIRST_ROWS = 30;

/** Case and accents do not count. */
const fold = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** An item's segment of a path. A branch's segment ends in one slash, whether or not its name does. */
const segmentOf = ({ name, children }: HierarchyItem) =>
  children ? `${fold(name).replace(/[/\\]$/, '')}/` : fold(name);

/** Finds items by their name, description or path. */
export function createFilter(items: () => HierarchyItem[]) {
  const [search, setSearch] = createSignal({ query: '', rows: FIRST_ROWS });
  const texts = new WeakMap<HierarchyItem, string>();

  function textOf(item: HierarchyItem): string {
    const text = texts.get(item) ?? fold(`${item.name} ${plainText(item.description ?? '')}`);
    texts.set(item, text);
    return text;
  }

  const result = createMemo((): FilterResult | undefined => {
    const { query, rows } = search();
    if (!query) return undefined;
    const matches = new Set<HierarchyItem>();
    const pathQuery = /[/\\]/.test(query) && query.replaceAll('\\', '/').replace(/^\.\//, '/');
    let count = 0;

    function prune(level: HierarchyItem[], isInMatch: boolean, above: string): HierarchyItem[] {
      const kept: HierarchyItem[] = [];
      for (const item of level) {
        const path = pathQuery ? above + segmentOf(item) : '';
        // A path must end in this item's own name, or all that is below a match would match too.
        const isMatch =
          textOf(item).includes(query) ||
          (pathQuery !== false && path.includes(pathQuery, above.length - pathQuery.length + 1));
        const isShown = (isMatch || isInMatch) && count++ < rows;
        const children = item.children && prune(item.children, isMatch || isInMatch, path);
        const copy = children ? { ...item, children } : item;
        if (isMatch) matches.add(copy);
        if (isShown || children?.length) kept.push(copy);
      }
      return kept;
    }

    return { items: prune(items(), false, '/'), matches, isCut: count > rows };
  });

  return {
    result,
    setQuery: (query: string) => setSearch({ query: fold(query).trim(), rows: FIRST_ROWS }),
    showAll: () => setSearch(({ query }) => ({ query, rows: Infinity })),
  };
}
