import Slugger from 'github-slugger';
import type { Nodes } from 'mdast';
import type { Anchors, Heading } from '../features/links/model.ts';
import type { MarkdownFile } from './read-page.ts';
import { createTextReader, wordsOf } from './running-text.ts';
import { mayHoldBlockIds, readBlockId } from './wikilink.ts';

/** The ids that a page will have, as far as its source can tell. */
export function readAnchors(file: MarkdownFile): Anchors {
  const { source } = file;
  const piecesOf = createTextReader(source);
  const hasBlockIds = mayHoldBlockIds(source.text);
  const slugger = new Slugger();
  const headings: Heading[] = [];
  const ids = [...source.text.matchAll(/\sid=["']([^"'\n]{1,200})["']/g)].map(([, id = '']) => id);

  function visit(node: Nodes): void {
    if (node.type === 'heading') {
      const text = wordsOf(piecesOf(node));
      const own = (node.data as { hProperties?: { id?: string } } | undefined)?.hProperties?.id;
      headings.push({ text, slug: own ?? slugger.slug(text) });
    } else if (node.type === 'paragraph') {
      const id = hasBlockIds && readBlockId(node, source);
      if (id) ids.push(id);
    } else if ('children' in node) node.children.forEach(visit);
  }

  visit(file.parse());
  return { headings, ids };
}
