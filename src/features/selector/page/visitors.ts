import type { Nodes } from 'mdast';
import type { FenceKind } from '../../../core/fence.ts';
import { createMark, type Mark } from '../../../core/marks.ts';
import { toContainer } from '../../../markdown/container.ts';
import { toFence } from '../../../markdown/fence.ts';
import { elementNode, markNode, textNode } from '../../../markdown/nodes.ts';
import type { PageSource } from '../../../markdown/page-source.ts';
import type { TreeEditor, Visitors } from '../../../markdown/tree-editor.ts';
import { prepareCode } from './highlighting.ts';
import { readOutline, type Outline } from './outline.ts';
import { ESCAPES_HINT, MARKDOWN_BLOCK_HINT, SECTION_ATTRIBUTE } from './sections.ts';
import {
  findPlaceholders,
  isMarkdownBlock,
  isPageSelector,
  isSelector,
  mayFollowSelector,
  rangeOf,
} from './syntax.ts';

/** Follows the page's first selector, and holds the page's outline. */
export const PAGE_MARK = 'selector-page';

/** Becomes a comment that tells the filling of placeholders about the node after it. */
export const HINT_MARK = 'selector-hint';

/** A mark does not name its file, so it can never reach further than the file itself could. */
const markOf = (outline: Outline): string =>
  createMark(PAGE_MARK, [JSON.stringify(outline, (key, value) => (key === 'file' ? '' : value))]);

export const outlineOfMark = ({ fields: [json = ''] }: Mark, file: string): Outline =>
  JSON.parse(json, (key, value) => (key === 'file' ? file : value)) as Outline;

/**
 * Prepares a page that has a selector with `applyTo="page"`. The questions may be in another file, so
 * the placeholders stay as written, and the sections only get a number, until the page renders.
 */
export function pageVisitors(page: PageSource, kinds: readonly FenceKind[]): Visitors | undefined {
  if (!mayFollowSelector(page.text)) return undefined;
  let root: Nodes | undefined;
  let outline: Outline | undefined;

  const outlineAt = (node: Nodes, editor: TreeEditor) =>
    (outline ??= readOutline((root = rootOf(node, editor)), page, kinds));

  /** A page may hold such a selector only as an example, inside another code block. */
  const follows = (node: Nodes, editor: TreeEditor) =>
    outlineAt(node, editor).fences.some(isPageSelector);

  function markSection(node: Nodes, editor: TreeEditor): void {
    const { sections } = outlineAt(node, editor);
    const index = sections.findIndex(({ range }) => range[0] === rangeOf(node)[0]);
    const section = sections[index];
    const first = 'children' in node && node.children[0];
    if (!section || !first) return;
    const isBlock = node.type === 'containerDirective';
    editor.setData(node, {
      hName: isBlock ? 'div' : 'span',
      hProperties: { [SECTION_ATTRIBUTE]: String(index) },
    });
    // Rendering puts the condition into words. A feed gets the HTML without that step.
    const label = textNode(`(${section.name} ${section.attributes}) `);
    editor.insertBefore(first, elementNode(isBlock ? 'p' : 'span', {}, [label]));
  }

  // A hint stands beside its node, since the wikilinks of the same walk may replace that node.
  const addHint = (node: Nodes, editor: TreeEditor, hint: string) =>
    editor.insertBefore(node, markNode(createMark(HINT_MARK, [hint])));

  return {
    code(node, editor) {
      const fence = toFence(node, page, kinds);
      const found = outlineAt(node, editor);
      // Without `applyTo`, the mark only serves to warn of what needs a page-wide selector.
      if (fence && fence.at.line === found.fences.find(isSelector)?.at.line)
        editor.insertAfter(node, markNode(markOf(found)));
      if (!follows(node, editor)) return;
      if (!fence) prepareCode(node, page, editor);
      else if (isMarkdownBlock(fence)) addHint(node, editor, MARKDOWN_BLOCK_HINT);
    },
    containerDirective(node, editor) {
      if (!follows(node, editor)) return;
      if (toContainer(node, () => root ?? node, page, kinds))
        addHint(node, editor, MARKDOWN_BLOCK_HINT);
      else markSection(node, editor);
    },
    textDirective(node, editor) {
      if (follows(node, editor)) markSection(node, editor);
    },
    text(node, editor) {
      const flags = findPlaceholders(page.sourceOf(node)).map(({ isEscaped }) => Number(isEscaped));
      if (flags.includes(1) && follows(node, editor))
        addHint(node, editor, ESCAPES_HINT + flags.join(''));
    },
  };
}

function rootOf(node: Nodes, editor: TreeEditor): Nodes {
  const parent = editor.parentOf(node);
  return parent ? rootOf(parent, editor) : node;
}
