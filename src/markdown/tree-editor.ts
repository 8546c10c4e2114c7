import type { Nodes, RootContent } from 'mdast';

/** How a processor's tree is changed. Edits take effect after the walk. */
export interface TreeEditor {
  replace(node: Nodes, nodes: RootContent[]): void;
  insertBefore(node: Nodes, inserted: RootContent): void;
}
