import { cached } from '../../../core/cache.ts';
import type { Position, Report } from '../../../core/diagnostic.ts';
import {
  MOST_EDGES,
  reportTooLarge,
  type Flowchart,
  type FlowEdge,
  type FlowNode,
} from './flowchart.ts';
import { readLines, type Line } from './label.ts';

/** A node of a flowchart, with its text read and its arrows followed. */
export interface Box extends Omit<FlowNode, 'label'> {
  lines: Line[];
  exits: Exit[];
  entries: number;
}

export interface Exit {
  to: Box;
  at: Position;
  /** Inline Markdown, or empty. */
  label: string;
}

export const oneLine = (lines: Line[]): string => lines.map(({ markdown }) => markdown).join(' ');

/** Where a box leads if it offers no choice: it has one arrow, which has no label. */
export const onlyNext = ({ exits: [exit, second] }: Box): Box | undefined =>
  exit && !second && !exit.label ? exit.to : undefined;

export function toBoxes(chart: Flowchart, report: Report): Box[] {
  const boxes = new Map<string, Box>();
  const frames = new Map(
    [...chart.subgraphs].filter(([id, members]) => members.size > 0 && !members.has(id)),
  );
  for (const { label, ...node } of chart.nodes.values()) {
    if (frames.has(node.id)) continue;
    const lines = readLines(label ?? { text: node.id, at: node.at, isMarkdown: false }, report);
    boxes.set(node.id, { ...node, lines, exits: [], entries: 0 });
  }

  /** An arrow to a subgraph leads to its first boxes, and an arrow from it leaves from its last boxes. */
  const boxesAt = (id: string, end: 'from' | 'to'): Box[] => {
    const members = frames.get(id);
    if (!members) return [boxes.get(id) ?? []].flat();
    const isInside = ({ from, to }: FlowEdge) => members.has(from) && members.has(to);
    const passed = new Set(chart.edges.filter(isInside).map((edge) => edge[end]));
    const all = [...members].flatMap((member) => boxes.get(member) ?? []);
    const outer = all.filter((box) => !passed.has(box.id));
    return outer.length > 0 ? outer : all.slice(0, 1);
  };

  let count = 0;
  const seen = new Set<string>();
  const known = { from: new Map<string, Box[]>(), to: new Map<string, Box[]>() };
  const ends = (edge: FlowEdge, end: 'from' | 'to') =>
    cached(known[end], edge[end], () => boxesAt(edge[end], end));
  for (const edge of chart.edges) {
    const label = edge.label ? oneLine(readLines(edge.label, report)) : '';
    for (const from of ends(edge, 'from')) {
      for (const to of ends(edge, 'to')) {
        const key = `${from.id} ${to.id} ${label}`;
        if (++count > MOST_EDGES) {
          reportTooLarge(edge.at, report);
          return [];
        }
        if (seen.has(key)) continue;
        seen.add(key);
        from.exits.push({ to, at: edge.at, label });
        to.entries++;
      }
    }
  }
  return [...boxes.values()];
}

export function reachedFrom(start: Box): Set<Box> {
  const reached = new Set([start]);
  for (const { exits } of reached) for (const { to } of exits) reached.add(to);
  return reached;
}

/** The box that leads to the most others. A retry may lead to it, so it can have arrows coming in. */
export function findStart(boxes: Box[]): Box | undefined {
  const covered = new Set<Box>();
  let best: { box: Box; size: number } | undefined;
  for (const box of boxes) {
    // A box that an earlier one leads to cannot lead to more than that one does.
    if (covered.has(box) || box.exits.length === 0) continue;
    const reached = reachedFrom(box);
    for (const each of reached) covered.add(each);
    if (!best || reached.size > best.size) best = { box, size: reached.size };
  }
  return best?.box;
}
