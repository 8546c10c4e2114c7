import { partName } from '../../features/tree/parts.ts';
import type { Tree } from '../../features/tree/model.ts';

/** A node's rendered HTML. A browser that hydrates does not have it, and keeps what the page has. */
export interface NodeContent {
  /** The page's own Markdown gives the heading and the list of answers too. */
  isMarkdown: boolean;
  html(part: 'heading' | 'why' | 'body' | 'list'): string | undefined;
}

export interface WithContent {
  /** @internal Set where the plugin has rendered the tree's blocks. */
  hasParts?: boolean;
  /** @internal For a tree in Markdown, the indices of its nodes in the order of the page. */
  outline?: number[];
}

/** The nodes that have a place of their own in the HTML, by index and in the order of the page. */
export function contentOf(
  tree: Tree,
  { hasParts, outline }: WithContent,
): Map<number, NodeContent> {
  // The result behind a link to a page only repeats that link.
  const links = tree.nodes.flatMap((node) =>
    node.kind === 'question' ? node.options.flatMap(({ href, next }) => (href ? next : [])) : [],
  );
  const indices =
    outline ?? (hasParts ? [...tree.nodes.keys()].filter((n) => !links.includes(n)) : []);
  return new Map(
    indices.map((index, place) => [
      index,
      {
        isMarkdown: !!outline,
        html: (part) => tree.parts?.[partName(outline ? place : index, part)],
      },
    ]),
  );
}
