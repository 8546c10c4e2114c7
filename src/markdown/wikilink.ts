import type { Nodes } from 'mdast';
import { tidy } from '../core/data-node.ts';
import type { MarkedLink } from './link-marker.ts';
import type { PageSource } from './page.ts';

export interface Wikilink extends MarkedLink {
  /** What stands after the `|`, as written. The link's children are its parsed form. */
  label: string;
}

/** `[[1]](https://…)` is an ordinary link whose text has brackets, as citations are written. */
const CITATION = /\((?:[a-z][a-z\d+.-]*:|#|\.{0,2}\/)[^\s)]/iy;

// Longer than any file name, and short enough for any rule's pattern to be quick.
const LONGEST_TARGET = 1000;

/**
 * Both parsers give `[[…]]` as a link and `![[…]]` as an image, told from others by their source.
 * Some of those are no wikilinks after all: `text`, and the start of a `citation`.
 */
export function readWikilink(
  node: Nodes,
  page: PageSource,
): Wikilink | 'text' | 'citation' | undefined {
  if (node.type !== 'link' && node.type !== 'image') return undefined;
  const { position } = node;
  const isEmbed = node.type === 'image';
  const [start = 0, end = 0] = [position?.start.offset, position?.end.offset];
  const { text } = page;
  const opening = isEmbed ? '![[' : '[[';
  if (!text.startsWith(opening, start) || !text.endsWith(']]', end)) return undefined;

  if (page.isInMath(start)) return 'text';
  CITATION.lastIndex = end;
  if (!isEmbed && CITATION.test(text)) return 'citation';
  const inside = text.slice(start + opening.length, end - 2);
  const pipe = inside.indexOf('|');
  // In a table, the pipe is escaped.
  const target = tidy(pipe === -1 ? inside : inside.slice(0, pipe).replace(/\\$/, ''));
  if (!target || inside.includes('\n') || target.length > LONGEST_TARGET) return 'text';
  const label =
    pipe === -1
      ? ''
      : inside
          .slice(pipe + 1)
          .replaceAll('\\|', '|')
          .trim();
  return { at: page.locate(position?.start), target, isEmbed, label };
}

// "^7" is a version and "^C" a key, so a block's id is neither a short number nor one character.
const BLOCK_ID = /(?:^|\s)(\^(?!\d{1,5}$)[A-Za-z\d-]{2,64})$/;

export const mayHoldBlockIds = (text: string): boolean => /\^[\w-]{2,64}[ \t]*\r?$/m.test(text);

/** The Obsidian block id that ends a paragraph, with its `^`. */
export function readBlockId(node: Nodes, page: PageSource): string | undefined {
  const last = node.type === 'paragraph' ? node.children.at(-1) : undefined;
  if (last?.type !== 'text' || !last.value.includes('^')) return undefined;
  // The source tells an escaped `\^` from a bare one.
  const id = BLOCK_ID.exec(page.sourceOf(node).trimEnd().slice(-70))?.[1];
  return id && last.value.endsWith(id) ? id : undefined;
}
