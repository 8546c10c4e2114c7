import type { Data, Nodes, PhrasingContent, RootContent, Text } from 'mdast';
import { MARK_ATTRIBUTE, MARK_ELEMENT } from '../core/marks.ts';

/**
 * A tree's nodes in reading order. It does not recurse, as pages may nest deeply. Sätteri makes
 * children on demand, so `isLeaf` can spare it work.
 */
export function nodesOf(root: Nodes, isLeaf: (node: Nodes) => boolean = () => false): Nodes[] {
  const nodes: Nodes[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (!('children' in node) || isLeaf(node)) continue;
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return nodes;
}

export const textNode = (value: string): Text => ({ type: 'text', value });

/** Markdown has no node for most elements, but both processors let a node name its element. */
export const elementNode = (
  hName: string,
  hProperties: object,
  children: Nodes[] = [],
): PhrasingContent => ({
  type: 'emphasis',
  children: children as PhrasingContent[],
  data: { hName, hProperties } as Data,
});

/** Wraps nodes so that they can be replaced when the page renders. */
export const markNode = (mark: string, children: Nodes[] = []): PhrasingContent =>
  elementNode(MARK_ELEMENT, { [MARK_ATTRIBUTE]: mark }, children);

/** A block of HTML that other Markdown plugins leave alone. */
export function rawHtmlNode(value: string, isMdx: boolean): RootContent {
  if (!isMdx) return { type: 'html', value };
  return {
    type: 'mdxJsxFlowElement',
    name: 'Fragment',
    attributes: [{ type: 'mdxJsxAttribute', name: 'set:html', value }],
    children: [],
  };
}
