import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { round } from '../../core/svg/xml.ts';
import { SITE_GRAPH_WIDTH, type Edge, type SiteGraph } from './model.ts';
import type { Vertex } from './network.ts';
import { colorFolders, edgesOf, itemsOf, linksAmong, type Item } from './site-items.ts';
import { placeDots } from './site-placement.ts';

/** More lines than this hide more than they show. */
const MOST_EDGES = 1000;
/** The most of the picture that dots may cover. */
const DOTS_SHARE = 0.055;

/** The picture grows with the site, up to what fits a laptop's screen. */
const heightFor = (dots: number) => Math.min(600, Math.round(150 + 68 * Math.sqrt(dots)));

/** Draws linked pages close to each other, in one picture of a limited size. */
export function layOutSite(vertices: Vertex[]): SiteGraph {
  const { items, isFolders } = itemsOf(vertices);
  const allEdges = edgesOf(items);
  const edges = allEdges.slice(0, MOST_EDGES);
  const height = heightFor(items.length);
  const { folders, indexOf } = colorFolders(items);
  const radiusOf = radiusScale(items, height);
  const dots = spread(simulate(items, edges), height).map(({ item, x, y }) => ({
    title: item.title,
    href: item.href,
    folder: indexOf(item),
    x,
    y,
    radius: radiusOf(item),
  }));
  return {
    scope: 'site',
    height,
    folders,
    nodes: placeDots(dots, height),
    edges,
    isFolders,
    counts: {
      pages: vertices.length,
      links: linksAmong(vertices),
      morePages: vertices.length - items.flatMap(({ pages }) => pages).length,
      moreLinks: allEdges.length - edges.length,
    },
  };
}

/** A dot's area grows with its weight. In a crowded picture, all dots shrink by the same factor. */
function radiusScale(items: Item[], height: number): (item: Item) => number {
  const largestWeight = Math.max(10, ...items.map(({ weight }) => weight));
  const areaOf = ({ weight }: Item) => 50 + (900 * weight) / largestWeight;
  const wanted = items.reduce((sum, item) => sum + areaOf(item), 0);
  const factor = Math.min(1, (DOTS_SHARE * SITE_GRAPH_WIDTH * height) / wanted);
  return (item) => round(Math.sqrt((factor * areaOf(item)) / Math.PI));
}

interface Body {
  item: Item;
  x: number;
  y: number;
}

/** d3-force starts from fixed positions and has a seeded random source, so every run is the same. */
function simulate(items: Item[], edges: Edge[]): Body[] {
  const bodies = items.map((item) => ({ item, x: NaN, y: NaN }));
  const links = forceLink(edges.map(([source, target]) => ({ source, target })));
  // The best connected pages push harder, which makes room for their labels.
  const repulsion = forceManyBody<Body>().strength((_, rank) => -40 - 600 / (rank + 3));
  forceSimulation(bodies)
    .force('links', links)
    .force('apart', repulsion)
    .force('x', forceX())
    .force('y', forceY())
    .alphaDecay(0.03)
    .stop()
    .tick(200);
  return bodies;
}

/**
 * A simulation leaves a crowded middle and a few far outliers. The bodies keep their order around
 * the middle and their order by distance from it, and both are evened out to fill the picture.
 */
function spread(bodies: Body[], height: number): Body[] {
  const sharesBy = (measure: (body: Body) => number) => {
    const sorted = bodies.toSorted((a, b) => measure(a) - measure(b));
    return bodies.map((body) => sorted.indexOf(body) / bodies.length);
  };
  const turns = sharesBy(({ x, y }) => Math.atan2(y, x));
  const areas = sharesBy(({ x, y }) => Math.hypot(x, y));
  return bodies.map(({ item }, n) => {
    const angle = 2 * Math.PI * (turns[n] ?? 0);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    // The outline lies between an ellipse and a rectangle.
    const reach =
      Math.sqrt(areas[n] ?? 0) / (Math.abs(cos) ** 2.6 + Math.abs(sin) ** 2.6) ** (1 / 2.6);
    return {
      item,
      x: SITE_GRAPH_WIDTH / 2 + cos * reach * (SITE_GRAPH_WIDTH / 2 - 16),
      y: height / 2 + sin * reach * (height / 2 - 16),
    };
  });
}
