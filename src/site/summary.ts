import type { Nodes } from 'mdast';
import type { Page } from './page.ts';
import type { Piece } from './running-text.ts';
import type { Site } from './site.ts';

/** A summary is cut after this many characters. */
export const SUMMARY_LENGTH = 240;

/** How to show a page whose text depends on its reader in a place where no reader has answered. */
export interface Wording {
  /** What a new reader sees of a paragraph. The words around `kept` stay, even if that reader would not. */
  shownPieces(pieces: Piece[], kept?: Piece): Piece[];
  /** Fills in the values that a new reader sees. */
  fill(text: string): string;
  /** Says who sees the content of a node, unless everyone does. */
  conditionOf(node: Nodes): string | undefined;
  /** Undoes what the setting `prepareMdx` did to a stretch of the page's source. */
  asWritten(source: string): string;
}

export async function wordingOf({ hooks }: Site, file: string): Promise<Wording | undefined> {
  for (const each of hooks) {
    const wording = await each.wordingOf?.(file);
    if (wording) return wording;
  }
  return undefined;
}

/** A page's description, or else its first paragraph, which needs the setting `readsOpenings`. */
export const summaryOf = (site: Site, page: Page, wording?: Wording): string =>
  shorten(page.description ?? '') ||
  summarize(site, page, site.pages.read(page.file)?.facts.opening, wording);

/** The start of a paragraph of a page, as its readers see it. */
export function summarize(
  site: Site,
  { locale }: Page,
  pieces: Piece[] = [],
  wording?: Wording,
): string {
  function wordsOf(piece: Piece): string {
    if (typeof piece === 'string') return piece;
    const { text, wikilink } = piece;
    if (!wikilink || piece.isLeftOut) return text ?? '';
    const resolved = site.resolveWikilink(wikilink, { locale });
    if (resolved?.image) return '';
    const label = resolved?.href === undefined ? `[[${wikilink.target}]]` : resolved.label;
    return (text ?? label) + (wikilink.suffix ?? '');
  }
  let text = '';
  for (const piece of wording?.shownPieces(pieces) ?? pieces)
    if (text.length < 2 * SUMMARY_LENGTH) text += wordsOf(piece);
  return shorten(wording?.fill(text) ?? text);
}

function shorten(written: string): string {
  const text = written.replace(/[ \t\r\n]+/g, ' ').trim();
  if (text.length <= SUMMARY_LENGTH) return text;
  // This drops what the cut leaves of a word or, in a script with no spaces, of a character.
  return `${text.slice(0, SUMMARY_LENGTH).replace(/( \S{0,20}|[\ud800-\udbff])$/, '')}…`;
}
