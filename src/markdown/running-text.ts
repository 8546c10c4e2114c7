import type { Nodes } from 'mdast';
import { readCitation } from './citation.ts';
import type { MarkedLink } from './link-marker.ts';
import type { PageSource } from './page.ts';
import { nodesOf, type MarkdownFile } from './read-page.ts';
import { mayHoldBlockIds, readBlockId, readWikilink } from './wikilink.ts';

/** Words, or a link. A wikilink with no label has no `text` until it is resolved. */
export type Piece =
  string | { text: string | undefined; wikilink?: MarkedLink; url?: string | undefined };

export const wordsOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) =>
      typeof piece === 'string' ? piece : (piece.text ?? piece.wikilink?.target.split('/').at(-1)),
    )
    .join('');

/** Reads a node as a reader would: its words and links, with no comment or markup. */
export function createTextReader(source: PageSource, definitions = new Map<string, string>()) {
  function add(node: Nodes, pieces: Piece[]): unknown {
    const { type } = node;
    if (type === 'text' || type === 'inlineCode' || type === 'inlineMath')
      return pieces.push(node.value);
    if (type === 'break') return pieces.push(' ');
    const wikilink = readWikilink(node, source);
    if (wikilink === 'text' || type === 'textDirective') return pieces.push(source.sourceOf(node));
    if (wikilink === 'citation') {
      return pieces.push({
        text: source.sourceOf(node).slice(1, -1),
        url: readCitation(node, source)?.link.url,
      });
    }
    if (wikilink)
      return pieces.push({
        text: wikilink.label ? textOf(node) || wikilink.label : undefined,
        wikilink,
      });
    if (type === 'link') return pieces.push({ text: textOf(node), url: node.url });
    if (type === 'linkReference')
      return pieces.push({ text: textOf(node), url: definitions.get(node.identifier) });
    return addChildren(node, pieces);
  }

  function addChildren(node: Nodes, pieces: Piece[] = []): Piece[] {
    if ('children' in node) for (const child of node.children) add(child, pieces);
    return pieces;
  }

  const textOf = (node: Nodes) => wordsOf(addChildren(node));
  return (node: Nodes): Piece[] => addChildren(node);
}

const BLOCKS = new Set(['paragraph', 'heading', 'tableCell', 'mdxJsxTextElement']);

/** Each paragraph, heading or cell of a page that holds a link. */
export function readLinkedBlocks(file: MarkdownFile): Piece[][] {
  const { source } = file;
  const tree = file.parse();
  const definitions = (source.text.includes(']:') ? nodesOf(tree) : []).filter(
    (node) => node.type === 'definition',
  );
  // The first definition of a name is the one that counts.
  const piecesOf = createTextReader(
    source,
    new Map(definitions.toReversed().map(({ identifier, url }) => [identifier, url])),
  );
  const hasBlockIds = mayHoldBlockIds(source.text);
  const blocks: Piece[][] = [];

  function visit(node: Nodes): void {
    if (!('children' in node)) return;
    // In MDX, a link on a line with its element stands in no paragraph.
    const isBlock = BLOCKS.has(node.type) || node.children.some(({ type }) => type === 'link');
    if (!isBlock) return node.children.forEach(visit);
    if (node.type === 'paragraph' && !mayLink(source.sourceOf(node))) return;
    const pieces = piecesOf(node);
    const id = hasBlockIds && readBlockId(node, source);
    if (id) pieces.push(String(pieces.pop()).slice(0, -id.length));
    if (pieces.some((piece) => typeof piece !== 'string')) blocks.push(pieces);
  }

  visit(tree);
  return blocks;
}

export const mayLink = (text: string): boolean => text.includes('[') || text.includes('://');
