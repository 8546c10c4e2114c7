import { looseNameKey, nameKey } from '../../../core/note-name.ts';
import { findField, textOf } from '../front-matter/field.ts';
import { lastSegment, withoutMd } from '../paths.ts';
import { rewrite } from '../syntax/rewrite.ts';
import type { BlockId, Container, Definition, Heading, Range } from '../syntax/tokens.ts';
import { flattenHeading, headingRange, isH1 } from '../vault/findings.ts';
import type { ScannedNote } from '../vault/note.ts';
import type { Vault } from '../vault/vault.ts';
import { plainText } from './plain-text.ts';

/** A link may name a heading as it is written or as it is shown. The best match comes first. */
const keysOf = (written: string, shown: string): string[] =>
  [nameKey(written), nameKey(shown), looseNameKey(written), looseNameKey(shown)].map(
    (key, rank) => `${rank}${rank < 2 ? key : key.replaceAll('/', '')}`,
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
  readonly #headings: Heading[] = [];
  readonly #sectionEnds = new Map<Heading, number>();
  readonly #vault: Vault;
  #headingsByName: Map<string, Heading[]> | undefined;

  constructor(scanned: ScannedNote, vault: Vault) {
    this.scanned = scanned;
    this.#vault = vault;
    // Backwards, so that the first of two with one id wins.
    for (const token of scanned.tokens.toReversed()) {
      if (token.kind === 'heading') this.#headings.push(token);
      else if (token.kind === 'definition') this.definitions.set(token.id, token);
      else if (token.kind === 'block-id') this.#blocks.set(token.id.toLowerCase(), token);
      else if (token.kind === 'footnote' && token.definition) {
        this.footnotes.set(token.id, token.definition);
      }
    }
    this.#headings.reverse();

    const { fields, path } = scanned.note;
    const given = textOf(findField(fields, 'title'));
    const heading = this.#findTitleHeading();
    const written = heading && this.#titleOf(heading);
    const isOverwritten = vault.settings.title || vault.settings.synctlal;
    const fileName = withoutMd(lastSegment(path)).normalize('NFC') || path;
    this.title = (isOverwritten ? written : undefined) ?? given ?? written ?? fileName;
    const isRepeated = written !== undefined && looseNameKey(written) === looseNameKey(this.title);
    this.titleHeading = isRepeated ? heading : undefined;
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

  /** What an embed of a heading or a block takes in. */
  rangeOf(part: Heading | BlockId): Range {
    const { container, top, previousTop, start } = part.block;
    if (part.kind === 'heading') {
      if (container) return top;
      const ends = (next: Heading) =>
        next.start > part.start && next.level <= part.level && !next.block.container;
      const end = this.#sectionEnds.get(part) ?? this.#headings.find(ends)?.start ?? this.body.end;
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

  headingNames(): string[] {
    return this.#headings.map((heading) => this.#titleOf(heading));
  }

  #named(key: string): Heading[] {
    if (!this.#headingsByName) {
      this.#headingsByName = new Map();
      for (const heading of this.#headings) {
        const { start, end } = headingRange(this.scanned, heading);
        for (const each of keysOf(this.scanned.text.slice(start, end), this.#titleOf(heading))) {
          const list = this.#headingsByName.get(each);
          if (list) list.push(heading);
          else this.#headingsByName.set(each, [heading]);
        }
      }
    }
    return this.#headingsByName.get(key) ?? [];
  }

  #titleOf(heading: Heading): string {
    const flat = flattenHeading(this.scanned, heading, this.#vault);
    return plainText(flat.replace(/==(\S[^=]*)==/g, '$1'))
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** Where several H1s follow an introduction they are sections, and none names the note. */
  #findTitleHeading(): Heading | undefined {
    const [first, second] = this.#headings.filter((each) => isH1(each) && this.#titleOf(each));
    if (!first || !second) return first;
    const before = rewrite(
      this.scanned,
      { start: this.body.start, end: first.start },
      ({ kind }) => (['comment', 'html-comment', 'tag', 'heading'].includes(kind) ? '' : undefined),
    );
    return before.trim() === '' ? first : undefined;
  }
}
