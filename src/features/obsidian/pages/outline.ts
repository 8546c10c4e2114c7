import { cached } from '../../../core/cache.ts';
import { looseHeadingKey, nameKey } from '../../../core/note-name.ts';
import type { BlockId, Container, Definition, Heading, Range } from '../syntax/tokens.ts';
import { headingRange } from '../vault/findings.ts';
import type { ScannedNote } from '../vault/note.ts';
import type { Vault } from '../vault/vault.ts';
import { findTitle, headingText } from './title.ts';

/** A link may name a heading as it is written or as it is shown. The best match comes first. */
const MATCHES = [nameKey, looseHeadingKey].flatMap((keyOf) => [
  { keyOf, asShown: false },
  { keyOf, asShown: true },
]);

type Match = (typeof MATCHES)[number];

/** The headings and blocks of a note, which a link or an embed can name. */
export class Outline {
  readonly scanned: ScannedNote;
  readonly title: string;
  /** The H1 that the page's title stands in for. */
  readonly titleHeading: Heading | undefined;
  readonly definitions = new Map<string, Definition>();
  readonly footnotes = new Map<string, Container>();
  readonly #blocks = new Map<string, BlockId>();
  readonly headings: Heading[] = [];
  readonly #sectionEnds = new Map<Heading, number>();
  readonly #vault: Vault;
  readonly #headingsByName = new Map<Match, Map<string, Heading[]>>();

  constructor(scanned: ScannedNote, vault: Vault, rootName: string) {
    this.scanned = scanned;
    this.#vault = vault;
    // Of two with one id, the first wins.
    const add = <Value>(map: Map<string, Value>, id: string, value: Value) =>
      map.has(id) || map.set(id, value);
    for (const token of scanned.tokens) {
      if (token.kind === 'heading') this.headings.push(token);
      else if (token.kind === 'definition') add(this.definitions, token.id, token);
      else if (token.kind === 'block-id') add(this.#blocks, token.id.toLowerCase(), token);
      else if (token.kind === 'footnote' && token.definition) {
        add(this.footnotes, token.id, token.definition);
      }
    }

    const { title, heading } = findTitle(scanned, this.headings, vault, rootName);
    this.title = title;
    this.titleHeading = heading;
  }

  get body(): Range {
    return { start: this.scanned.note.bodyStart, end: this.scanned.text.length };
  }

  /** Finds `#^block`, `#Heading` or `#Heading#Heading below it`. */
  find(fragments: string[]): Heading | BlockId | undefined {
    const last = fragments.at(-1);
    if (last?.startsWith('^')) return this.#blocks.get(last.slice(1).toLowerCase());
    let found: Heading | undefined;
    for (const fragment of fragments) {
      found = this.#findHeading(fragment, found?.start ?? -1);
      if (!found) return undefined;
    }
    return found;
  }

  /** The range that an embed of a heading or a block includes. */
  rangeOf(anchor: Heading | BlockId): Range {
    const { container, top, previousTop, start } = anchor.block;
    if (anchor.kind === 'heading') {
      if (container) return top;
      const ends = (next: Heading) =>
        next.start > anchor.start && next.level <= anchor.level && !next.block.container;
      const end = cached(
        this.#sectionEnds,
        anchor,
        () => this.headings.find(ends)?.start ?? this.body.end,
      );
      return { start: anchor.start, end };
    }
    // An id on a line of its own names the table, list or quote above it.
    if (!container) return start === anchor.start ? (previousTop ?? top) : top;
    for (let each: Container | undefined = container; each; each = each.parent) {
      if (each.kind !== 'item') return top;
    }
    const { text } = this.scanned;
    return text[anchor.start - 1] === '\n' ? top : container;
  }

  /** The ids that belong to a whole table, quote, list or code block, by where that block starts. */
  idsAboveBlocks(): [start: number, id: BlockId][] {
    return [...this.#blocks.values()]
      .filter((id) => this.isAboveBlock(id))
      .map((id): [number, BlockId] => [this.rangeOf(id).start, id])
      .sort(([a], [b]) => a - b);
  }

  /** Whether the id's anchor goes above its block. Otherwise it stays in its paragraph or item. */
  isAboveBlock(id: BlockId): boolean {
    const { text } = this.scanned;
    const { container, start, end, top, isTable } = id.block;
    if (this.#blocks.get(id.id.toLowerCase()) !== id) return false;
    if (isTable) return true;
    if (!container) {
      return start === id.start || (!id.block.rigid && text.slice(start, end).includes('![['));
    }
    if (text[id.start - 1] === '\n') return true;
    return container.kind === 'quote' && end === top.end && !container.parent;
  }

  #sourceOf(heading: Heading): string {
    const { start, end } = headingRange(this.scanned, heading);
    return this.scanned.text.slice(start, end);
  }

  headingNames(): string[] {
    return this.headings.map((heading) => this.#titleOf(heading));
  }

  #findHeading(name: string, after: number): Heading | undefined {
    for (const match of MATCHES) {
      const byName = cached(this.#headingsByName, match, () =>
        Map.groupBy(this.headings, (heading) =>
          match.keyOf(match.asShown ? this.#titleOf(heading) : this.#sourceOf(heading)),
        ),
      );
      const found = byName.get(match.keyOf(name))?.find(({ start }) => start > after);
      if (found) return found;
    }
    return undefined;
  }

  #titleOf(heading: Heading): string {
    return headingText(this.scanned, heading, this.#vault);
  }
}
