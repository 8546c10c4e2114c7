import type { FenceKind } from '../core/fence.ts';
import { createMark, MARK_ATTRIBUTE, MARK_ELEMENT, type Mark } from '../core/marks.ts';
import { sourceBlock } from '../core/static-html.ts';
import { mayHoldFences, toFence, type ContainerFacts, type Fence } from './fence.ts';
import { rawHtmlNode } from './nodes.ts';
import type { PageSource } from './page-source.ts';
import type { Visitors } from './tree-editor.ts';

export const FENCE_MARK = 'fence';

/** Replaces each of our fences with its source, marked to be compiled when the page renders. */
export function fenceVisitors(page: PageSource, kinds: readonly FenceKind[]): Visitors | undefined {
  if (!mayHoldFences(page.text, kinds)) return undefined;
  return {
    code(node, editor) {
      const fence = toFence(node, page, kinds);
      if (!fence) return;
      const content = sourceBlock(fence.kind, fence.text);
      const html = `<${MARK_ELEMENT} ${MARK_ATTRIBUTE}="${markOf(fence)}">${content}</${MARK_ELEMENT}>`;
      editor.replace(node, [rawHtmlNode(html, page.isMdx)]);
    },
  };
}

export function markOf({ kind, at, attributes, attributesColumn, text, container }: Fence): string {
  const encoded = Buffer.from(text).toString('base64url');
  const fields = [kind, at.line, at.column, attributesColumn, attributes, encoded];
  return createMark(FENCE_MARK, container ? [...fields, JSON.stringify(container)] : fields);
}

/** A mark does not name its file, so it can never reach further than a fence in that file could. */
export function fenceOfMark({ fields }: Mark, file: string): Fence {
  const [kind = '', line, column, attributesColumn, attributes = '', encoded = '', container] =
    fields;
  return {
    kind,
    at: { file, line: Number(line), column: Number(column) },
    attributes,
    attributesColumn: Number(attributesColumn),
    text: Buffer.from(encoded, 'base64url').toString(),
    ...(container && { container: JSON.parse(container) as ContainerFacts }),
  };
}
