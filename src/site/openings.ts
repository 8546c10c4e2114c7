import type { Parents } from 'mdast';
import { wordsOf, type Piece } from './running-text.ts';

interface Opened {
  opening?: Piece[];
}

/** Text that stands beside the page's own, such as an aside. */
const SIDE_NOTES = new Set(['containerDirective', 'footnoteDefinition']);

/** Gives a page, and each of its headings, the first paragraph that follows. Nodes must come in order. */
export class OpeningReader {
  readonly #headings: Opened[];
  /** The page, and the sections around the current node, that have no opening yet. */
  #waiting: { section: Opened; depth: number }[];
  #sideNoteEnd = 0;

  constructor(page: Opened & { headings: Opened[] }) {
    this.#headings = page.headings;
    this.#waiting = [{ section: page, depth: 0 }];
  }

  enter(node: Parents): void {
    if (SIDE_NOTES.has(node.type) || (node.type === 'mdxJsxFlowElement' && node.name === 'Aside'))
      this.#sideNoteEnd = Math.max(this.#sideNoteEnd, node.position?.end.offset ?? 0);
  }

  wants({ type, position }: Parents): boolean {
    if (type === 'heading') return true;
    const isSideNote = (position?.start.offset ?? 0) < this.#sideNoteEnd;
    return type === 'paragraph' && this.#waiting.length > 0 && !isSideNote;
  }

  add(node: Parents, pieces: Piece[]): void {
    if (node.type === 'heading') {
      const section = Object.assign(this.#headings.at(-1) ?? {}, { opening: [] });
      this.#waiting = this.#waiting.filter(({ depth }) => depth < node.depth);
      this.#waiting.push({ section, depth: node.depth });
    } else if (hasProse(pieces)) {
      for (const { section } of this.#waiting.splice(0)) section.opening = pieces;
    }
  }
}

/** Images and hashtags say nothing about a page. */
const hasProse = (pieces: Piece[]): boolean =>
  /(^|\s)[^\s#]/.test(
    wordsOf(pieces.filter((piece) => typeof piece === 'string' || !piece.wikilink?.isEmbed)),
  );
