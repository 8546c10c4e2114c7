import type { Link, Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { PageSource } from './page.ts';
import type { TreeEditor } from './tree-editor.ts';

const LONGEST = 2000;
// An address is cut into several nodes where it looks like a link or emphasis.
const MOST_NODES = 50;

/** The ordinary link that starts where a parser saw a wikilink, and the offset of its end. */
export function readCitation(
  node: Nodes,
  page: PageSource,
): { link: Link; end: number } | undefined {
  const start = node.position?.start.offset ?? 0;
  // Up to the first closing bracket that no opening one in the address matches.
  const written = /^.*?\]\]\((?:[^()\n]|\([^()\n]*\))*\)/.exec(
    page.text.slice(start, start + LONGEST),
  )?.[0];
  const [paragraph] = fromMarkdown(written ?? '').children;
  const [link] = paragraph?.type === 'paragraph' ? paragraph.children : [];
  return link?.type === 'link'
    ? { link, end: start + (link.position?.end.offset ?? 0) }
    : undefined;
}

/** Puts that link in the node's place, and takes its address out of the text that follows. */
export function restoreCitation(node: Nodes, page: PageSource, editor: TreeEditor): boolean {
  const citation = readCitation(node, page);
  if (!citation) return false;
  const { link, end } = citation;
  const [siblings, index] = editor.siblingsOf(node);
  editor.replace(node, [link]);
  for (const sibling of siblings.slice(index + 1, index + MOST_NODES)) {
    const start = sibling.position?.start.offset ?? 0;
    if (start >= end) break;
    const closed = page.text.slice(start, end).split(')').length - 1;
    const isCut = sibling.type === 'text' && (sibling.position?.end.offset ?? 0) > end;
    const rest = isCut ? sibling.value.split(')').slice(closed).join(')') : '';
    editor.replace(sibling, [{ type: 'text', value: rest }]);
  }
  return true;
}
