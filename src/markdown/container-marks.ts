import type { Nodes } from 'mdast';
import { escapeHtml } from '../core/escape.ts';
import type { FenceKind } from '../core/fence.ts';
import { createMark, MARK_ATTRIBUTE, MARK_ELEMENT, PART_MARK } from '../core/marks.ts';
import { toContent } from './container-input.ts';
import { mayHoldContainers, toContainer } from './container.ts';
import { markOf } from './fence-marks.ts';
import { rawHtmlNode } from './nodes.ts';
import type { PageSource } from './page-source.ts';
import type { TreeEditor, Visitors } from './tree-editor.ts';

/** Marks each of our containers and its parts. The content stays in place for other plugins. */
export function containerVisitors(
  page: PageSource,
  kinds: readonly FenceKind[],
): Visitors | undefined {
  if (!mayHoldContainers(page.text, kinds)) return undefined;
  const html = (value: string) => rawHtmlNode(value, page.isMdx);
  const startTag = (mark: string) => `<${MARK_ELEMENT} ${MARK_ATTRIBUTE}="${mark}">`;
  const endTag = `</${MARK_ELEMENT}>`;
  const read = (node: Nodes, editor: TreeEditor) =>
    toContainer(node, () => rootOf(node, editor), page, kinds);

  return {
    containerDirective(node, editor) {
      const fence = read(node, editor);
      if (!fence?.container) return;
      editor.setData(node, {
        hName: MARK_ELEMENT,
        hProperties: { [MARK_ATTRIBUTE]: markOf(fence) },
      });
      const content = toContent(node, page, fence.container);
      const parts = kinds.find(({ name }) => name === fence.kind)?.container?.parts(content);
      for (const { name, nodes } of parts ?? []) {
        const [first, last] = [nodes[0], nodes.at(-1)];
        if (name === undefined) for (const each of nodes) editor.replace(each, []);
        else if (first && last) {
          editor.insertBefore(first, html(startTag(createMark(PART_MARK, [name]))));
          editor.insertAfter(last, html(endTag));
        }
      }
    },
    paragraph(node, editor) {
      const fence = read(node, editor);
      if (!fence) return;
      // In MDX, the attributes in braces would be run as JavaScript.
      const text = page.isMdx ? `<p>${escapeHtml(page.sourceOf(node))}</p>` : '';
      editor.insertBefore(node, html(startTag(markOf(fence)) + text + endTag));
      if (page.isMdx) editor.replace(node, []);
    },
  };
}

function rootOf(node: Nodes, editor: TreeEditor): Nodes {
  const parent = editor.parentOf(node);
  return parent ? rootOf(parent, editor) : node;
}
