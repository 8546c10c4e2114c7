import type { Position, Report } from '../../../core/diagnostic.ts';
import { LIMITS } from '../../../core/limits.ts';

/** What a Mermaid flowchart says, without its styles and layout. */
export interface Flowchart {
  /** In the order of their first mention. */
  nodes: Map<string, FlowNode>;
  edges: FlowEdge[];
  /** The ids that are mentioned inside each subgraph. */
  subgraphs: Map<string, Set<string>>;
}

/** Text as it is written, with its entities and HTML. */
export interface Label {
  text: string;
  at: Position;
  isMarkdown: boolean;
}

export interface FlowNode {
  id: string;
  at: Position;
  label?: Label;
  classes: string[];
  isDiamond?: boolean;
  link?: { href: string; at: Position };
}

export interface FlowEdge {
  from: string;
  to: string;
  at: Position;
  label?: Label | undefined;
}

export const MOST_EDGES = LIMITS.nodes * 5;

export function reportTooLarge(at: Position, report: Report): void {
  const message = `The flowchart has more than ${LIMITS.nodes} nodes or ${MOST_EDGES} arrows.`;
  report.error(
    at,
    'too-many-nodes',
    message,
    'Split it, and link from one flowchart to the other.',
  );
}
