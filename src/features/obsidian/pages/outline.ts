import { looseHeadingKey, nameKey } from '../../../core/note-name.ts';
import type { BlockId, Container, Definition, Heading, Range } from '../syntax/tokens.ts';
import { headingRange } from '../vault/findings.ts';
import type { ScannedNote } from '../vault/note.ts';
import type { Vault } from '../vault/vault.ts';
import { findTitle, headingText } from './title.ts';

/** A link may name a heading as it is written or as it is shown. The best match comes first. */
const keysOf = (written: string, shown: string): string[] =>
  [nameKey(written), nameKey(shown), looseHeadingKey(written), looseHeadingKey(shown)].map(
    (key, rank) => rank + key,
  );

/** The parts of a note that a link or an embed can name. */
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
  #headingsByName: Map<string, Heading[]> | undefined;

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
      const after = found?.start ?? -1;
      const named = (key: string) => this.#named(key).find(({ start }) => start > after);
      found = keysOf(fragment, fragment).map(named).find(Boolean);
      if (!found) return undefined;
    }
    return found;
  }

  /** The range that an embed of a heading or a block includes. */
  rangeOf(part: Heading | BlockId): Range {
    const { container, top, previousTop, start } = part.block;
    if (part.kind === 'heading') {
      if (container) return top;
      const ends = (next: Heading) =>
        next.start > part.start && next.level <= part.level && !next.block.container;
      const end = this.#sectionEnds.get(part) ?? this.headings.find(ends)?.start ?? this.body.end;
      this.#sectionEnds.set(part, end);
      return { start: part.start, end };
    }
    // An id on a line of its own names the table, list or quote above it.
    if (!container) return start === part.start ? (previousTop ?? top) : top;
    for (let each: Container | undefined = container; each; each = each.parent) {
      if (each.kind !== 'item') return top;
    }
    const { text } = this.scanned;
    return text[part.start - 1] === '\n' ? top : container;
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

  sourceOf(heading: Heading): string {
    const { start, end } = headingRange(this.scanned, heading);
    return this.scanned.text.slice(start, end);
  }

  headingNames(): string[] {
    return this.headings.map((heading) => this.#titleOf(heading));
  }

  #named(key: string): Heading[] {
    if (!this.#headingsByName) {
      this.#headingsByName = new Map();
      for (const heading of this.headings) {
        for (const each of keysOf(this.sourceOf(heading), this.#titleOf(heading))) {
          const list = this.#headingsByName.get(each);
          if (list) list.push(heading);
          else this.#headingsByName.set(each, [heading]);
        }
      }
    }
    return this.#headingsByName.get(key) ?? [];
  }

  #titleOf(heading: Heading): string {
    return headingText(this.scanned, heading, this.#vault);
  }
}
