import { printable } from '../../core/escape.ts';
import { plainText, type Inline } from '../../core/inline.ts';
import type { Hierarchy, HierarchyItem } from '../../features/hierarchy/model.ts';
import { blockText } from '../../features/tree/block-text.ts';
import type { Block, Sentiment, Tree } from '../../features/tree/model.ts';

/** What the diagram languages have in common. Nodes are named by index, never by an author's id. */
export interface Graph {
  direction: 'down' | 'right';
  /** A label may have several lines. */
  nodes: { label: string; tone?: Sentiment | 'neutral' }[];
  edges: { from: number; to: number; label?: string; dotted?: boolean }[];
}

/** Fills that dark text can be read on, whatever the viewer's theme. */
export const FILLS = {
  positive: '#d3f9d8',
  negative: '#ffdeeb',
  indeterminate: '#fff3bf',
  neutral: '#dbe4ff',
};
export const INK = '#17181c';

const words = (text: Inline) => printable(plainText(text)).trim() || '…';

/** A heading, with each line of the text under it. */
function boxText(heading: Inline, ...details: (Inline | Block | undefined)[]): string {
  const lines = details.flatMap((text = '') =>
    (typeof text === 'string' || 'spans' in text
      ? plainText(text)
      : blockText(text.markdown)
    ).split('\n'),
  );
  return [heading, ...lines.filter((line) => line.trim())].map(words).join('\n');
}

export function toGraph(model: Tree | Hierarchy): Graph {
  if (model.type === 'hierarchy') return hierarchyGraph(model);
  return {
    direction: 'down',
    nodes: model.nodes.map((node) =>
      node.kind === 'question'
        ? { label: boxText(node.question, node.body, node.note) }
        : {
            label: boxText(node.heading, node.descriptionBlock ?? node.description),
            tone: node.sentiment ?? 'neutral',
          },
    ),
    edges: model.nodes.flatMap((node, from) =>
      node.kind === 'question'
        ? node.options.map(({ next, label, retry }) => ({
            from,
            to: next,
            label: words(label),
            dotted: retry,
          }))
        : [],
    ),
  };
}

function hierarchyGraph({ items }: Hierarchy): Graph {
  const graph: Graph = { direction: 'right', nodes: [], edges: [] };
  const add = ({ name, description, ellipsis, children = [] }: HierarchyItem, from?: number) => {
    const to =
      graph.nodes.push({
        label: words(description ? `${name}: ${plainText(description)}` : name),
      }) - 1;
    if (from !== undefined) graph.edges.push({ from, to, dotted: ellipsis });
    for (const child of children) add(child, to);
  };
  for (const item of items) add(item);
  return graph;
}
