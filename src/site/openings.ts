import type { Element } from 'hast';
import type { Nodes, Parents, Root } from 'mdast';
import { readBlockId } from '../markdown/block-ids.ts';
import { nodesOf } from '../markdown/nodes.ts';
import type { PageSource } from '../markdown/page-source.ts';
import { hasClass, type OpenElements } from './own-text.ts';
import { wordsOf, type Piece } from './running-text.ts';

interface Opened {
  opening?: Piece[];
}

/** Text that stands beside the page's own, such as an aside. */
const SIDE_NOTES = new Set(['containerDirective', 'footnoteDefinition']);
const isAside = (element: Element) =>
  element.tagName === 'aside' || hasClass(element, 'starlight-aside');

/** Gives a page, and each of its headings, the first paragraph that follows. Nodes must come in order. */
export class OpeningReader {
  readonly #headings: Opened[];
  /** The page, and the sections around the current node, that have no opening yet. */
  #waiting: { section: Opened; depth: number; sideNote?: Parents | undefined }[];
  #sideNotes: Parents[] = [];

  constructor(page: Opened & { headings: Opened[] }) {
    this.#headings = page.headings;
    this.#waiting = [{ section: page, depth: 0 }];
  }

  enter(node: Parents): void {
    const start = node.position?.start.offset ?? 0;
    this.#sideNotes = this.#sideNotes.filter(({ position }) => start < (position?.end.offset ?? 0));
    if (SIDE_NOTES.has(node.type) || (node.type === 'mdxJsxFlowElement' && node.name === 'Aside'))
      this.#sideNotes.push(node);
  }

  wants({ type }: Parents, html: OpenElements | undefined): boolean {
    if (type === 'heading') return true;
    return type === 'paragraph' && this.#waitingHere().length > 0 && !html?.some(isAside);
  }

  /** The text of a side note opens only the headings in that note, and no other text opens them. */
  #waitingHere() {
    return this.#waiting.filter(({ sideNote }) => sideNote === this.#sideNotes.at(-1));
  }

  add(node: Parents, pieces: Piece[]): void {
    if (node.type === 'heading') {
      const section = Object.assign(this.#headings.at(-1) ?? {}, { opening: [] });
      this.#waiting = this.#waiting.filter(({ depth }) => depth < node.depth);
      this.#waiting.push({ section, depth: node.depth, sideNote: this.#sideNotes.at(-1) });
    } else if (hasProse(pieces)) {
      const opened = this.#waitingHere();
      for (const { section } of opened) section.opening = pieces;
      this.#waiting = this.#waiting.filter((each) => !opened.includes(each));
    }
  }
}

/** Images and hashtags say nothing about a page. */
const hasProse = (pieces: Piece[]): boolean =>
  /(^|\s)[^\s#]/.test(
    wordsOf(pieces.filter((piece) => typeof piece === 'string' || !piece.wikilink?.isEmbed)),
  );

/** The ids of the anchors that a published vault gives a block, or a heading whose own id is uncertain. */
export const anchorsIn = (markdown: string): string[] =>
  Array.from(markdown.matchAll(/<(?:span|div) id="(\^[^"]*)"/g), ([, id = '']) => id);

/** The text of each block that has an id. `quotes` has the text of every node that may be quoted. */
export function readBlocks(tree: Root, source: PageSource, quotes: Map<Nodes, Piece[]>) {
  function textOf(block: Nodes): Piece[] {
    const texts = nodesOf(block, (node) => quotes.has(node))
      .map((node) => quotes.get(node) ?? [])
      .filter((pieces) => wordsOf(pieces).trim());
    // The items of a list and the cells of a table would run into one another.
    return texts.flatMap((pieces, n) => (n > 0 ? [' · ', ...pieces] : pieces));
  }

  const blocks = new Map<string, Piece[]>();
  for (const parent of nodesOf(tree, (node) => quotes.has(node))) {
    const siblings: Nodes[] = 'children' in parent && !quotes.has(parent) ? parent.children : [];
    for (const [n, node] of siblings.entries()) {
      if (node.type !== 'paragraph' && node.type !== 'html') continue;
      const markdown = source.sourceOf(node);
      const written = readBlockId(node, source);
      // An anchor on a line of its own stands above its block, and a written id below.
      const isAnchor = node.type === 'html';
      const block = isAnchor
        ? siblings[n + 1]
        : written === markdown.trim()
          ? siblings[n - 1]
          : node;
      for (const id of written ? [written] : anchorsIn(markdown))
        if (block && !blocks.has(id)) blocks.set(id, textOf(block));
    }
  }
  return blocks;
}
