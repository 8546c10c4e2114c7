import { byConnections, type Vertex } from './network.ts';

/** With more pages than this, the site's graph draws folders instead. */
export const MOST_NODES = 200;

/** What one dot of the site's graph stands for: a page, or a folder of pages. */
export interface Item {
  title: string;
  href: string;
  /** The top-level folder that it is drawn in. */
  group: string;
  pages: Vertex[];
}

const foldersOf = ({ page }: Vertex) => page.path.split('/').slice(0, -1);

/** The dots for a site's pages, the best connected first. */
export function itemsOf(vertices: Vertex[]): { items: Item[]; isFolders: boolean } {
  const pages = vertices.toSorted(byConnections);
  const folders = pages.length > MOST_NODES ? deepestFolders(pages) : new Map<string, Vertex[]>();
  // A large site with no folders to speak of is better shown by its best connected pages.
  const isFolders = folders.size > 2;
  const items = isFolders ? [...folders].map(folderItem) : pages.map(pageItem);
  return { items: items.slice(0, MOST_NODES), isFolders };
}

function pageItem(vertex: Vertex): Item {
  const [group = ''] = foldersOf(vertex);
  return { title: vertex.page.title, href: vertex.href, group, pages: [vertex] };
}

function folderItem([folder, pages]: [string, Vertex[]]): Item {
  const [group = '', ...rest] = folder.split('/');
  const index = [folder, 'index'].filter(Boolean).join('/');
  const entry = pages.find(({ page }) => page.path === index) ?? pages[0];
  const title = `${rest.join('/') || group}/ (${pages.length})`;
  return { title, href: entry?.href ?? '', group, pages };
}

/** The pages by their folder, cut to the greatest depth at which the folders fit. */
function deepestFolders(pages: Vertex[]): Map<string, Vertex[]> {
  for (let depth = 4; ; depth--) {
    const folders = Map.groupBy(pages, (page) => foldersOf(page).slice(0, depth).join('/'));
    if (folders.size <= MOST_NODES || depth === 1) return folders;
  }
}
