import type { Nodes } from 'mdast';
import { posix } from 'node:path';
import { quote, type Position } from '../core/diagnostic.ts';
import type { FenceContext } from '../core/fence.ts';
import { IMAGE_ENDING } from '../core/image-label.ts';
import { checkLink } from '../core/parse-inline.ts';
import { decodePath, isSafeUrl, withBase } from '../core/url.ts';
import { textNode } from './nodes.ts';
import type { Visitors } from './tree-editor.ts';

const BLOCK_PARENTS = new Set(['root', 'blockquote', 'listItem', 'containerDirective']);

/** Makes Markdown from a data file safe, and resolves its links and images from that file. */
export function snippetVisitors(origin: Position, context: FenceContext, base: string): Visitors {
  const locate = ({ position }: Nodes): Position => ({
    ...origin,
    line: origin.line + (position?.start.line ?? 1) - 1,
    column: origin.column + (position?.start.column ?? 1) - 1,
  });

  function imageUrl(url: string, at: Position): string | undefined {
    if (/^(\/|[a-z][a-z\d+.-]*:)/i.test(url))
      return isSafeUrl(url) ? withBase(url, base) : checkLink(url, at, context);
    const path = decodePath(url);
    if (!IMAGE_ENDING.test(path)) {
      const hint = 'Use a PNG, JPEG, GIF, WebP, AVIF or SVG file.';
      context.report.error(at, 'invalid-value', `${quote(path)} is not an image.`, hint);
      return undefined;
    }
    const file = context.readFile(path, at);
    return file && context.addAsset?.(posix.basename(file.file), file.bytes);
  }

  function linkUrl(url: string, at: Position): string | undefined {
    if (IMAGE_ENDING.test(url) && !/^(\/|[a-z][a-z\d+.-]*:)/i.test(url)) return imageUrl(url, at);
    const href = checkLink(url, at, context);
    return href && withBase(href, base);
  }

  return {
    html(node, editor) {
      const isBlock = BLOCK_PARENTS.has(editor.parentOf(node)?.type ?? 'root');
      const text = textNode(node.value);
      editor.replace(node, [isBlock ? { type: 'paragraph', children: [text] } : text]);
    },
    link(node, editor) {
      const url = linkUrl(node.url, locate(node));
      if (url === undefined) editor.replace(node, node.children);
      else editor.setUrl(node, url);
    },
    definition: (node, editor) => editor.setUrl(node, linkUrl(node.url, locate(node)) ?? '#'),
    image(node, editor) {
      const url = imageUrl(node.url, locate(node));
      if (url === undefined) editor.replace(node, [textNode(node.alt ?? '')]);
      else editor.setUrl(node, url);
    },
  };
}
