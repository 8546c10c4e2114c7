import type { BlockContent, Blockquote, Paragraph, Root, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';

export const writeMarkdown = (root: Root): string =>
  toMarkdown(root, {
    bullet: '-',
    rule: '-',
    // Padding would cost a reader's tokens, and one long cell would widen every row.
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  }).trim();

/** The name of a tab, a card or an aside. */
export const labelNode = (value: string): Paragraph => ({
  type: 'paragraph',
  children: [{ type: 'strong', children: [{ type: 'text', value }] }],
});

export const asideNode = (title: string, content: RootContent[]): Blockquote => ({
  type: 'blockquote',
  children: [labelNode(title), ...(content as BlockContent[])],
});
