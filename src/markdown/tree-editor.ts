import type { Definition, Image, Link, Nodes } from 'mdast';
import type { PageSource } from './page-source.ts';

/** How a processor's tree is read and changed. Edits take effect after the walk. */
export interface TreeEditor {
  parentOf(node: Nodes): Nodes | undefined;
  /** The children of a node's parent, and the node's place among them. */
  siblingsOf(node: Nodes): [siblings: readonly Nodes[], index: number];
  replace(node: Nodes, nodes: Nodes[]): void;
  insertBefore(node: Nodes, inserted: Nodes): void;
  insertAfter(node: Nodes, inserted: Nodes): void;
  /** Changes some fields of a node, and keeps its children. */
  update(node: Nodes, fields: object): void;
  setData(node: Nodes, data: object): void;
  setUrl(node: Link | Image | Definition, url: string): void;
}

/** Visitors by type of node. Sätteri hands JavaScript only the nodes that are asked for. */
export type Visitors = {
  [Type in Nodes['type']]?: (node: Extract<Nodes, { type: Type }>, editor: TreeEditor) => void;
};

/** The Markdown that a processor is about to compile. */
export interface MarkdownInput {
  path: string | undefined;
  text: string;
  isMdx: boolean;
  /** The object that was passed to the processor, by which a caller can recognise its own input. */
  frontmatter: object | undefined;
}

/** One walk over a page's tree. It returns nothing for a page that holds nothing of ours. */
export type Pass = (input: MarkdownInput) => Visitors | undefined;

export type VisitorsFor = (page: PageSource) => Visitors | undefined;

/** Combines visitors, so that all of them run in one walk. */
export function mergeVisitors(all: (Visitors | undefined)[]): Visitors | undefined {
  const merged: Record<string, (node: never, editor: TreeEditor) => void> = {};
  for (const [type, visit] of all.flatMap((visitors) => Object.entries(visitors ?? {}))) {
    const earlier = merged[type];
    merged[type] = earlier ? (node, editor) => (earlier(node, editor), visit(node, editor)) : visit;
  }
  return Object.keys(merged).length > 0 ? merged : undefined;
}
