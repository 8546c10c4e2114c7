import { labelOf } from './labels.ts';
import { LABEL_GAP, LINE_HEIGHT, PAGE_GRAPH_WIDTH } from './model.ts';
import type { Direction, PageGraph } from './model.ts';
import { byConnections, type Vertex } from './network.ts';

/** Three rows of two fit above the page, and as many below it. */
const PER_SIDE = 6;
const MOST_NEIGHBOURS = 2 * PER_SIDE;

const MIDDLE = PAGE_GRAPH_WIDTH / 2;
const ROW_HEIGHT = 34;
/** The room for arrows between the page and the nearest row. */
const CLEARANCE = 18;
/** How far each row's dots are from the middle. Farther rows are closer, so no line crosses a label. */
const OFFSETS = [44, 30, 13];

/** Lays a page's neighbours out in two fans: its sources above, and the pages that it links to below. */
export function layOutPage(own: Vertex): PageGraph {
  const directionOf = (other: Vertex): Direction =>
    own.incoming.has(other) ? (own.outgoing.has(other) ? 'both' : 'in') : 'out';
  const all = [...new Set([...own.incoming, ...own.outgoing])].sort(byConnections);
  const shown = Object.groupBy(all.slice(0, MOST_NEIGHBOURS), directionOf);
  const { in: sources = [], both = [], out: targets = [] } = shown;
  const ordered = [...sources, ...both, ...targets];
  // Pages that link both ways even the sides out, and a side that is full spills over.
  const even = clamp(Math.ceil(ordered.length / 2), sources.length, sources.length + both.length);
  const split = clamp(even, ordered.length - PER_SIDE, PER_SIDE);
  const [above, below] = [ordered.slice(0, split), ordered.slice(split)];

  const { lines, width } = labelOf(own.page.title, 240, true);
  const centre = {
    lines,
    width: Math.max(96, width + 20),
    height: lines.length * LINE_HEIGHT + 14,
  };
  const reach = ({ length }: Vertex[]) =>
    centre.height / 2 + (length > 0 ? CLEARANCE + Math.ceil(length / 2) * ROW_HEIGHT : 2);
  const y = reach(above);

  const fan = (side: Vertex[], sign: number) =>
    side.map((vertex, n) => {
      const row = Math.floor(n / 2);
      const offset = OFFSETS[row] ?? 0;
      const { title } = vertex.page;
      return {
        title,
        href: vertex.href,
        direction: directionOf(vertex),
        x: MIDDLE + (n % 2 ? offset : -offset),
        y: y + sign * (centre.height / 2 + CLEARANCE + (row + 0.5) * ROW_HEIGHT),
        radius: 4,
        lines: labelOf(title, MIDDLE - offset - LABEL_GAP).lines,
      };
    });
  return {
    scope: 'page',
    height: y + reach(below),
    centre: { ...centre, y },
    // This is the order of the Tab key: from the top down.
    neighbours: [...fan(above, -1), ...fan(below, 1)].sort((a, b) => a.y - b.y || a.x - b.x),
    counts: {
      incoming: own.incoming.size,
      outgoing: own.outgoing.size,
      morePages: all.length - ordered.length,
    },
  };
}

const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));
