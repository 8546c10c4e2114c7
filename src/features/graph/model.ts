/** How a page relates to the one in the middle of a page's graph. */
export type Direction = 'in' | 'out' | 'both';

export interface GraphNode {
  title: string;
  href: string;
  x: number;
  y: number;
  radius: number;
  /** The title, wrapped and perhaps cut short. */
  lines: string[];
}

export interface PageGraph {
  scope: 'page';
  height: number;
  centre: { lines: string[]; y: number; width: number; height: number };
  neighbours: (GraphNode & { direction: Direction })[];
  counts: { incoming: number; outgoing: number; morePages: number };
}

export interface SiteGraph {
  scope: 'site';
  height: number;
  groups: { label: string; y: number; height: number }[];
  nodes: GraphNode[];
  /** Each leads from one index of `nodes` to another. */
  edges: [from: number, to: number][];
  isFolders: boolean;
  counts: { pages: number; links: number; morePages: number; moreLinks: number };
}

export type Graph = PageGraph | SiteGraph;

/** A page's graph fits the content of a 360 px screen at its full size. */
export const PAGE_GRAPH_WIDTH = 328;
export const SITE_GRAPH_WIDTH = 684;
export const LABEL_SIZE = 12;
export const LINE_HEIGHT = 14;
/** The room between the middle of a dot and its label. */
export const LABEL_GAP = 10;

export const pageGraphQuery = (route: string) => ({ type: 'page-graph', route });
export const siteGraphQuery = (locale: string) => ({ type: 'site-graph', locale });
