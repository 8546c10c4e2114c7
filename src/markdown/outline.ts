import Slugger from 'github-slugger';
import type { Nodes } from 'mdast';
import type { Anchors, Heading } from '../links/model.ts';
import { readCitation } from './citation.ts';
import type { MarkedLink } from './link-marker.ts';
import { nodesOf, type MarkdownFile } from './read-page.ts';
import { readBlockId, readWikilink } from './wikilink.ts';

/** A link in running text. A wikilink with no label has no `text` until it is resolved. */
export interface LinkInText {
  text: string | undefined;
  wikilink?: MarkedLink;
  url?: string | undefined;
}

/** What links need to know of a page: its anchors, and each of its blocks that holds a link. */
export interface Outline extends Anchors {
  blocks: (string | LinkInText)[][];
}

const BLOCKS = new Set(['paragraph', 'heading', 'tableCell', 'mdxJsxTextElement']);

export function readOutline(file: MarkdownFile): Outline {
  const { source } = file;
  const tree = file.parse();
  const definitions = new Map(
    source.text.includes(']:')
      ? nodesOf(tree)
          .flatMap((node) =>
            node.type === 'definition' ? [[node.identifier, node.url] as const] : [],
          )
          .reverse()
      : [],
  );
  const slugger = new Slugger();
  const headings: Heading[] = [];
  const ids = [...source.text.matchAll(/\sid=["']([^"'\n]{1,200})["']/g)].map(([, id = '']) => id);
  const blocks: Outline['blocks'] = [];

  const textOf = (nodes: Nodes[]): string => nodes.flatMap(piecesOf).map(wordsOf).join('');

  function piecesOf(node: Nodes): (string | LinkInText)[] {
    if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath')
      return [node.value];
    if (node.type === 'break') return [' '];
    if (node.type === 'textDirective') return [source.sourceOf(node)];
    const wikilink = readWikilink(node, source);
    if (wikilink === 'text') return [source.sourceOf(node)];
    if (wikilink === 'citation')
      return [
        { text: source.sourceOf(node).slice(1, -1), url: readCitation(node, source)?.link.url },
      ];
    if (wikilink) {
      const { target, isEmbed, labelNodes } = wikilink;
      const at = source.locate(node.position?.start);
      return [{ text: textOf(labelNodes) || undefined, wikilink: { at, target, isEmbed } }];
    }
    if (node.type === 'link') return [{ text: textOf(node.children), url: node.url }];
    if (node.type === 'linkReference')
      return [{ text: textOf(node.children), url: definitions.get(node.identifier) }];
    return 'children' in node ? node.children.flatMap(piecesOf) : [];
  }

  function visit(node: Nodes): void {
    // In MDX, a link on a line with its element stands in no paragraph.
    const isBlock =
      BLOCKS.has(node.type) ||
      ('children' in node && node.children.some(({ type }) => type === 'link'));
    if (!isBlock) return 'children' in node ? node.children.forEach(visit) : undefined;
    const pieces = piecesOf(node);
    const id = readBlockId(node, source);
    if (id) {
      ids.push(id);
      pieces.push(String(pieces.pop()).slice(0, -id.length));
    }
    if (pieces.some((piece) => typeof piece !== 'string')) blocks.push(pieces);
    if (node.type === 'heading') {
      const text = pieces.map(wordsOf).join('');
      const own = (node.data as { hProperties?: { id?: string } } | undefined)?.hProperties?.id;
      headings.push({ text, slug: own ?? slugger.slug(text) });
    }
  }

  visit(tree);
  return { headings, ids, blocks };
}

const wordsOf = (piece: string | LinkInText) =>
  typeof piece === 'string'
    ? piece
    : (piece.text ?? piece.wikilink?.target.split('/').at(-1) ?? '');
