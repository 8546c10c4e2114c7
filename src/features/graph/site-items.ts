import type { Edge } from './model.ts';
import type { Vertex } from './network.ts';

/** With more pages than this, the site's graph draws folders instead. */
const MOST_NODES = 300;
/** `site-graph.css` has this many colours, and a grey for all further folders. */
const COLORS = 7;

/** What one dot of the site's graph stands for: a page, or a folder of pages. */
export interface Item {
  title: string;
  href: string;
  /** The names of the folders down to the item. */
  folders: string[];
  pages: Vertex[];
  /** What the dot's size shows: a page's links in both directions, or a folder's pages. */
  weight: number;
}

const foldersOf = ({ page }: Vertex) => page.path.split('/').slice(0, -1);

/** The dots for a site's pages, the heaviest first. Only links among these pages count. */
export function itemsOf(vertices: Vertex[]): { items: Item[]; isFolders: boolean } {
  const included = new Set(vertices);
  const pages = vertices
    .map((vertex): Item => ({
      title: vertex.page.title,
      href: vertex.href,
      folders: foldersOf(vertex),
      pages: [vertex],
      weight: [...vertex.incoming, ...vertex.outgoing].filter((other) => included.has(other))
        .length,
    }))
    .sort(byWeight);
  const folders = pages.length > MOST_NODES ? [...deepestFolders(pages)] : [];
  // A large site with no folders to speak of is better shown by its best connected pages.
  const isFolders = folders.length > 2;
  const items = isFolders ? folders.map(folderItem).sort(byWeight) : pages;
  return { items: items.slice(0, MOST_NODES), isFolders };
}

/** URLs break ties, so that builds are identical. */
const byWeight = (a: Item, b: Item) => b.weight - a.weight || (a.href < b.href ? -1 : 1);

function folderItem([folder, items]: [string, Item[]]): Item {
  const folders = folder.split('/').filter(Boolean);
  const pages = items.flatMap((item) => item.pages);
  const entry = pages.find(({ page }) => page.path === [...folders, 'index'].join('/')) ?? pages[0];
  const title = `${folders.slice(1).join('/') || folder}/ (${pages.length})`;
  return { title, href: entry?.href ?? '', folders, pages, weight: pages.length };
}

const groupByFolder = (items: Item[], depth: number) =>
  Map.groupBy(items, ({ folders }) => folders.slice(0, depth).join('/'));

/** The pages by their folder, cut to the greatest depth at which the folders fit. */
function deepestFolders(pages: Item[]): Map<string, Item[]> {
  for (let depth = 4; ; depth--) {
    const folders = groupByFolder(pages, depth);
    if (folders.size <= MOST_NODES || depth === 1) return folders;
  }
}

/**
 * Names the entries of the legend, the largest folder first, and tells which one an item belongs to.
 * A folder that holds most of the site, as a vault does, gives way to its subfolders.
 */
export function colorFolders(items: Item[]): { folders: string[]; indexOf(item: Item): number } {
  function split(members: Item[], depth: number): [string, Item[]][] {
    return [...groupByFolder(members, depth)].flatMap(([path, inside]) =>
      inside.length > (items.length * 2) / 3 && inside.some(({ folders }) => folders[depth])
        ? split(inside, depth + 1)
        : [[`${path}/`, inside]],
    );
  }
  const groups = split(items, 1).sort(
    ([a, inA], [b, inB]) => inB.length - inA.length || (a < b ? -1 : 1),
  );
  const names = groups.map(([name]) => name);
  const others = names.splice(COLORS);
  if (others.length > 0) names.push(others.slice(0, 2).join(', ') + (others[2] ? ', …' : ''));
  return {
    folders: names,
    indexOf: (item) =>
      Math.min(
        COLORS,
        groups.findIndex(([, inside]) => inside.includes(item)),
      ),
  };
}

/** Each item's first link comes before any item's second, so a cut is fair to all. */
export function edgesOf(items: Item[]): Edge[] {
  const indexes = new Map(items.flatMap(({ pages }, n) => pages.map((page) => [page, n] as const)));
  const ranked = items.flatMap(({ pages }, from) => {
    const targets = pages.flatMap(({ outgoing }) =>
      [...outgoing].flatMap((to) => indexes.get(to) ?? []),
    );
    return [...new Set(targets)]
      .filter((to) => to !== from)
      .map((to, rank) => ({ from, to, rank }));
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ from, to }) => [from, to]);
}

export function linksAmong(vertices: Vertex[]): number {
  const included = new Set(vertices);
  return vertices.flatMap(({ outgoing }) => [...outgoing].filter((to) => included.has(to))).length;
}
