import type { PageSource } from '../markdown/page-source.ts';
import type { LinkPiece, Piece, WikilinkFact } from './running-text.ts';

/** A paragraph, heading or table cell that holds a link. */
export interface LinkedBlock {
  pieces: Piece[];
  /** It stands in a component that we do not know, which may choose not to show it. */
  mayBeHidden: boolean;
}

export interface BlockWithLink extends LinkedBlock {
  /** One of its pieces. */
  link: LinkPiece;
}

// A block is a row for each link, with the words before it, and a last row with the words that are
// left. A row holds its flags, its offsets in the source, and where each of its strings ends.
const [FLAGS, START, END, WORDS, TEXT, TARGET, LABEL, SUFFIX, ROW_LENGTH] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];
const [IS_LAST, MAY_BE_HIDDEN, IS_WIKILINK, IS_EMBED, IS_AMBIGUOUS] = [1, 2, 4, 8, 16];

/** A large site has hundreds of thousands of links. Kept as objects, they would double a build's heap. */
export interface PackedBlocks {
  strings: string;
  rows: Int32Array<ArrayBuffer>;
}

export function packBlocks(blocks: readonly LinkedBlock[]): PackedBlocks {
  const rows: number[] = [];
  let strings = '';
  const add = (text = '') => (strings += text).length;

  for (const { pieces, mayBeHidden } of blocks) {
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        add(piece);
        continue;
      }
      const { text, url, wikilink: link } = piece;
      const flags = link
        ? IS_WIKILINK | (link.isEmbed ? IS_EMBED : 0) | (link.isAmbiguous ? IS_AMBIGUOUS : 0)
        : 0;
      rows.push(flags, link?.start ?? 0, link?.end ?? 0, strings.length, add(text));
      rows.push(add(link?.target ?? url), add(link?.label), add(link?.suffix));
    }
    const end = strings.length;
    rows.push(IS_LAST | (mayBeHidden ? MAY_BE_HIDDEN : 0), 0, 0, end, end, end, end, end);
  }
  // Until it is copied, a string that was added up keeps all of its parts.
  return { strings: structuredClone(strings), rows: new Int32Array(rows) };
}

/** A page's links with the text around them, unpacked as they are asked for. */
export class LinkedBlocks {
  readonly packed: PackedBlocks;
  readonly #source: PageSource;

  constructor(packed: PackedBlocks, source: PageSource) {
    this.packed = packed;
    this.#source = source;
  }

  /** Calls `visit` with each link in the order of the page, and with a number for `blockOf`. */
  forEachLink(visit: (link: LinkPiece, id: number) => void): void {
    for (let row = 0; row < this.packed.rows.length; row += ROW_LENGTH)
      if (!this.#has(row, IS_LAST)) visit(this.#linkAt(row), row);
  }

  wikilinks(): WikilinkFact[] {
    const wikilinks: WikilinkFact[] = [];
    this.forEachLink(({ wikilink }) => wikilink && wikilinks.push(wikilink));
    return wikilinks;
  }

  /** The block that holds a link. */
  blockOf(id: number): BlockWithLink {
    let row = id;
    while (row > 0 && !this.#has(row - ROW_LENGTH, IS_LAST)) row -= ROW_LENGTH;
    const link = this.#linkAt(id);
    const pieces: Piece[] = [];
    for (; !this.#has(row, IS_LAST); row += ROW_LENGTH)
      pieces.push(this.#string(row, WORDS), row === id ? link : this.#linkAt(row));
    pieces.push(this.#string(row, WORDS));
    return { pieces, link, mayBeHidden: this.#has(row, MAY_BE_HIDDEN) };
  }

  #linkAt(row: number): LinkPiece {
    const [text, target] = [this.#string(row, TEXT), this.#string(row, TARGET)];
    if (!this.#has(row, IS_WIKILINK)) return { text, url: target };
    const start = this.#number(row + START);
    const wikilink = {
      at: this.#source.locateOffset(start),
      target,
      label: this.#string(row, LABEL),
      isEmbed: this.#has(row, IS_EMBED),
      isAmbiguous: this.#has(row, IS_AMBIGUOUS),
      start,
      end: this.#number(row + END),
      suffix: this.#string(row, SUFFIX) || undefined,
    };
    return { text: text || undefined, wikilink };
  }

  #number(index: number): number {
    return this.packed.rows[index] as number;
  }

  #has(row: number, flag: number): boolean {
    return (this.#number(row + FLAGS) & flag) !== 0;
  }

  /** Each string starts where the one before it ends. */
  #string(row: number, column: number): string {
    const before = column === WORDS ? row - ROW_LENGTH + SUFFIX : row + column - 1;
    return this.packed.strings.slice(
      before < 0 ? 0 : this.#number(before),
      this.#number(row + column),
    );
  }
}
