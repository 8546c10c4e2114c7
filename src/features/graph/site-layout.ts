import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { labelOf } from './labels.ts';
import { SITE_GRAPH_WIDTH, type SiteGraph } from './model.ts';
import type { Vertex } from './network.ts';
import { itemsOf, type Item } from './site-items.ts';

/** More lines than this hide more than they show. */
export const MOST_EDGES = 1000;

const COLUMNS = 6;
const PADDING = 6;
const CELL_WIDTH = (SITE_GRAPH_WIDTH - 2 * PADDING) / COLUMNS;
const ROW_HEIGHT = 58;
/** Every other dot of a row is this much lower, so that lines along the row miss the dots between. */
const STAGGER = 10;
const GROUP_HEADER = 44;
const GROUP_GAP = 12;

type Edge = SiteGraph['edges'][number];

/**
 * Draws each top-level folder as a band. A force simulation brings linked pages close, and each page
 * then takes the nearest cell of a grid, where no label can overlap another.
 */
export function layOutSite(vertices: Vertex[]): SiteGraph {
  const { items, isFolders } = itemsOf(vertices);
  const allEdges = edgesOf(items);
  const edges = allEdges.slice(0, MOST_EDGES);
  const names = [...new Set(items.map(({ group }) => group))].sort();
  const bodies = simulate(items, edges, names);

  const groups: SiteGraph['groups'] = [];
  const nodes: SiteGraph['nodes'] = [];
  const indexOfNode: number[] = [];
  let top = 0;
  for (const name of names) {
    const members = bodies.filter(({ item }) => item.group === name).sort((a, b) => a.y - b.y);
    const rows = Math.ceil(members.length / COLUMNS);
    for (let row = 0; row < rows; row++) {
      const cells = members.splice(0, Math.ceil(members.length / (rows - row)));
      const width = (CELL_WIDTH * COLUMNS) / cells.length;
      for (const [column, { item, n }] of cells.sort((a, b) => a.x - b.x).entries()) {
        const weight = isFolders ? item.pages.length : (item.pages[0]?.incoming.size ?? 0);
        indexOfNode[n] = nodes.length;
        nodes.push({
          title: item.title,
          href: item.href,
          x: Math.round(PADDING + (column + 0.5) * width),
          y: top + GROUP_HEADER + row * ROW_HEIGHT + (column % 2) * STAGGER,
          radius: Math.min(8, Math.round(3 + Math.sqrt(weight))),
          lines: labelOf(item.title, Math.min(180, Math.floor(width) - 6)).lines,
        });
      }
    }
    const height = GROUP_HEADER + rows * ROW_HEIGHT;
    const [label = ''] = labelOf(`${name}/`, SITE_GRAPH_WIDTH - 32, true).lines;
    groups.push({ label, y: top, height });
    top += height + GROUP_GAP;
  }
  return {
    scope: 'site',
    height: top - GROUP_GAP,
    groups,
    nodes,
    edges: edges.map((edge) => edge.map((n) => indexOfNode[n]) as Edge),
    isFolders,
    counts: {
      pages: vertices.length,
      links: vertices.reduce((sum, { outgoing }) => sum + outgoing.size, 0),
      morePages: vertices.length - items.flatMap(({ pages }) => pages).length,
      moreLinks: allEdges.length - edges.length,
    },
  };
}

/** Each item's first link comes before any item's second, so a cut is fair to all. */
function edgesOf(items: Item[]): Edge[] {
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

/** d3-force starts from fixed positions and has a seeded random source, so every run is the same. */
function simulate(items: Item[], edges: Edge[], groups: string[]) {
  const bodies = items.map((item, n) => ({ item, n, x: NaN, y: NaN }));
  type Body = (typeof bodies)[number];
  forceSimulation(bodies)
    .force('links', forceLink(edges.map(([source, target]) => ({ source, target }))))
    .force('apart', forceManyBody())
    .force('middle', forceX())
    .force(
      'band',
      forceY<Body>(({ item }) => groups.indexOf(item.group) * 100),
    )
    .stop()
    .tick(200);
  return bodies;
}
