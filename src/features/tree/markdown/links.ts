import type { ListItem, Nodes } from 'mdast';
import type { Position } from '../../../core/diagnostic.ts';
import type { ContainerInput } from '../../../core/fence.ts';
import { canHoldWikilinks, findWikilinks } from '../../../core/find-wikilinks.ts';
import { createLocator } from '../../../core/position.ts';
import { nodesOf } from '../../../markdown/nodes.ts';

/** A link or a wikilink in a list item. The offsets are those in the container's text. */
export interface ItemLink {
  /** Its address, or a wikilink's target. */
  target: string;
  isWikilink: boolean;
  /** Its text as Markdown, which a wikilink may lack. */
  label: string;
  start: number;
  end: number;
  at: Position;
}

export const startOffset = (node: Nodes | undefined): number => node?.position?.start.offset ?? 0;
export const endOffset = (node: Nodes | undefined): number => node?.position?.end.offset ?? 0;

/** Returns a function that lists the links in the first paragraph of a list item. */
export function createLinkReader({
  text,
  origin,
  nodes,
}: ContainerInput): (item: ListItem) => ItemLink[] {
  const locate = createLocator(text, origin);
  const definitions = nodes.flatMap((node) => (node.type === 'definition' ? node : []));

  function linksIn(parent: Nodes): ItemLink[] {
    if (!canHoldWikilinks(parent)) return [];
    const children = findWikilinks(parent, text).flatMap((group) => group.parts ?? group.nodes);
    return children.flatMap((node) => {
      if (node.type === 'wikilink') {
        const { target, label, start, end } = node;
        return node.isEmbed
          ? []
          : { target, label, start, end, isWikilink: true, at: locate(start) };
      }
      if (node.type !== 'link' && node.type !== 'linkReference') {
        // An answer in bold, as in `**[Yes](#a)**`, takes its marks with it.
        const [only, ...others] = linksIn(node);
        const isWhole = only && nodesOf(node)[1]?.position?.end.offset === only.end;
        if (!only || others.length > 0 || !isWhole) return only ? [only, ...others] : [];
        return { ...only, start: startOffset(node), end: endOffset(node) };
      }
      const target =
        node.type === 'link'
          ? node.url
          : (definitions.find(({ identifier }) => identifier === node.identifier)?.url ?? '');
      const label = text.slice(startOffset(node.children[0]), endOffset(node.children.at(-1)));
      const [start, end] = [startOffset(node), endOffset(node)];
      return { target, label, start, end, isWikilink: false, at: locate(start) };
    });
  }
  return ({ children: [first] }) => (first?.type === 'paragraph' ? linksIn(first) : []);
}
