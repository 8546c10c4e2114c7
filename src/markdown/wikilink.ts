import type { Nodes, PhrasingContent } from 'mdast';
import type { PageSource } from './page.ts';

export interface Wikilink {
  /** All that stands before the `|`. */
  target: string;
  isEmbed: boolean;
  /** What stands after the `|`, as written and as parsed. */
  label: string;
  labelNodes: PhrasingContent[];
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
  const isEmbed = node.type === 'image';
  const written = page.sourceOf(node).slice(isEmbed ? 1 : 0);
  if (!written.startsWith('[[') || !written.endsWith(']]')) return undefined;

  if (page.isInMath(node)) return 'text';
  CITATION.lastIndex = node.position?.end.offset ?? 0;
  if (!isEmbed && CITATION.test(page.text)) return 'citation';
  const [before = '', ...after] = written.slice(2, -2).split(/\\?\|/);
  const target = before.trim().normalize('NFC');
  if (!target || written.includes('\n') || target.length > LONGEST_TARGET) return 'text';
  const label = after.join('|').trim();
  const labelNodes: PhrasingContent[] = isEmbed ? [{ type: 'text', value: label }] : node.children;
  return { target, isEmbed, label, labelNodes: label ? labelNodes : [] };
}

// "^7" is a version and "^C" a key, so a block's id is neither a short number nor one character.
const BLOCK_ID = /(?:^|\s)(\^(?!\d{1,5}$)[A-Za-z\d-]{2,64})$/;

/** The Obsidian block id that ends a paragraph, with its `^`. */
export function readBlockId(node: Nodes, page: PageSource): string | undefined {
  const last = node.type === 'paragraph' ? node.children.at(-1) : undefined;
  if (last?.type !== 'text' || !last.value.includes('^')) return undefined;
  // The source tells an escaped `\^` from a bare one.
  const id = BLOCK_ID.exec(page.sourceOf(node).trimEnd().slice(-70))?.[1];
  return id && last.value.endsWith(id) ? id : undefined;
}
