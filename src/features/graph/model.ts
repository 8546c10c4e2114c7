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

/** How wide the site's graph is on screen. `site-graph.css` says where each size starts. */
export type PictureSize = 'small' | 'medium' | 'large';

export interface SiteNode extends GraphNode {
  /** An index of the graph's `folders`. */
  folder: number;
  anchor: 'start' | 'middle' | 'end';
  isLabelAbove: boolean;
  /** The smallest picture that always shows the label. Any other shows it on hover or focus. */
  labelledFrom?: PictureSize;
}

/** A link from one index of a graph's `nodes` to another. */
export type Edge = [from: number, to: number];

export interface SiteGraph {
  scope: 'site';
  height: number;
  /** The entries of the legend, one for each colour. */
  folders: string[];
  /** The best connected page comes first. */
  nodes: SiteNode[];
  edges: Edge[];
  isFolders: boolean;
  counts: { pages: number; links: number; morePages: number; moreLinks: number };
}

export type Graph = PageGraph | SiteGraph;

/** A page's graph fits the content of a 360 px screen at its full size. */
export const PAGE_GRAPH_WIDTH = 328;
export const LABEL_SIZE = 12;
export const LINE_HEIGHT = 14;
/** The room between the middle of a dot and its label. */
export const LABEL_GAP = 10;

export const SITE_GRAPH_WIDTH = 720;
/** The font sizes of `site-graph.css`. They grow as the picture shrinks, so labels stay readable. */
export const SITE_LABEL_SIZES: Record<PictureSize, number> = { small: 24, medium: 18, large: 14 };
/** In ems. */
export const SITE_LINE_HEIGHT = 1.25;

export const pageGraphQuery = (route: string) => ({ type: 'page-graph', route });
export const siteGraphQuery = (locale: string) => ({ type: 'site-graph', locale });
