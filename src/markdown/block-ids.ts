import type { Nodes } from 'mdast';
import { blockIdAtEnd } from '../core/wikilink.ts';
import type { PageSource } from './page-source.ts';

/** The Obsidian block id that ends a paragraph, with its `^`. */
export function readBlockId(node: Nodes, page: PageSource): string | undefined {
  // The source tells an escaped `\^` from a bare one.
  const id = node.type === 'paragraph' ? blockIdAtEnd(page.sourceOf(node)) : undefined;
  const last = id && 'children' in node ? node.children.at(-1) : undefined;
  return id && last?.type === 'text' && last.value.endsWith(id) ? id : undefined;
}
