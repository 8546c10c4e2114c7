import type { Nodes, Parents } from 'mdast';
import { canHoldWikilinks, findWikilinks, type Wikilink } from '../core/find-wikilinks.ts';
import type { WikilinkQuery } from '../core/parse-inline.ts';
import type { PageSource } from '../markdown/page-source.ts';

/** A wikilink as a page has it. The offsets are those in the page's source. */
export interface WikilinkFact extends WikilinkQuery, Pick<Wikilink, 'label' | 'start' | 'end'> {
  suffix?: string | undefined;
}

/** A wikilink with no label has no `text` until it is resolved. */
export interface LinkPiece {
  text: string | undefined;
  wikilink?: WikilinkFact;
  url?: string | undefined;
}

/** Words, or a link. */
export type Piece = string | LinkPiece;

export const wordsOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) =>
      typeof piece === 'string' ? piece : (piece.text ?? piece.wikilink?.target.split('/').at(-1)),
    )
    .join('');

/** Reads a node as a reader would: its words and links, with no comment or markup. */
export function createTextReader(source: PageSource, definitions = new Map<string, string>()) {
  function add(node: Nodes | Wikilink, pieces: Piece[]): unknown {
    const { type } = node;
    if (type === 'text' || type === 'inlineCode' || type === 'inlineMath')
      return pieces.push(node.value);
    if (type === 'break') return pieces.push(' ');
    if (type === 'textDirective') return pieces.push(source.sourceOf(node) || `:${node.name}`);
    if (type === 'wikilink') {
      const { target, label, isEmbed, isAmbiguous, start, end, suffix } = node;
      const at = source.locateOffset(start);
      const wikilink = { at, target, label, isEmbed, isAmbiguous, start, end, suffix };
      return pieces.push({
        text: label ? textOf(node.labelNodes()) || label : undefined,
        wikilink,
      });
    }
    if (type === 'link') return pieces.push({ text: textOf(node.children), url: node.url });
    if (type === 'linkReference')
      return pieces.push({ text: textOf(node.children), url: definitions.get(node.identifier) });
    return canHoldWikilinks(node) && addChildren(node, pieces);
  }

  function addChildren(node: Parents, pieces: Piece[]): Piece[] {
    for (const { nodes, parts } of findWikilinks(node, source.linkText))
      for (const part of parts ?? nodes) add(part, pieces);
    return pieces;
  }

  function textOf(nodes: Nodes[]): string {
    const pieces: Piece[] = [];
    for (const node of nodes) add(node, pieces);
    return wordsOf(pieces);
  }

  return (node: Parents): Piece[] => addChildren(node, []);
}

export const mayLink = (text: string): boolean => text.includes('[') || text.includes('://');
