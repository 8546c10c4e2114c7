import type { Link, Nodes, RootContent } from 'mdast';

/** How a processor's tree is read and changed. Edits take effect after the walk. */
export interface TreeEditor {
  /** The children of a node's parent, and the node's place among them. */
  siblingsOf(node: Nodes): [siblings: readonly Nodes[], index: number];
  replace(node: Nodes, nodes: RootContent[]): void;
  insertBefore(node: Nodes, inserted: RootContent): void;
  /** Leaves the link's children in place, which is much quicker than replacing it. */
  updateLink(node: Link, url: string, data: object): void;
}

/** By type of node. Sätteri hands JavaScript only the nodes that are asked for. */
export type Visitors = {
  [Type in 'code' | 'link' | 'image' | 'paragraph' | 'text']?: (
    node: Extract<Nodes, { type: Type }>,
    editor: TreeEditor,
  ) => void;
};
