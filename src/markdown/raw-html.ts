import type { Nodes } from 'mdast';
import { escapeMarks, escapeName, mayHaveMarks } from '../core/marks.ts';
import type { PageSource } from './page-source.ts';
import type { TreeEditor, Visitors } from './tree-editor.ts';

type JsxElement = Extract<Nodes, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

/** Keeps the HTML and JSX that an author wrote from being read as marks. */
export function rawHtmlVisitors({ text }: PageSource): Visitors | undefined {
  if (!mayHaveMarks(text)) return undefined;
  return {
    html(node, editor) {
      if (mayHaveMarks(node.value)) editor.update(node, { value: escapeMarks(node.value) });
    },
    mdxJsxFlowElement: escapeElement,
    mdxJsxTextElement: escapeElement,
  };
}

function escapeElement(node: JsxElement, editor: TreeEditor): void {
  if (!mayHaveMarks(JSON.stringify([node.name, node.attributes]))) return;
  const attributes = node.attributes.map((each) => {
    if (each.type !== 'mdxJsxAttribute') return each;
    const { name, value } = each;
    const isHtml = name === 'set:html' && typeof value === 'string';
    return { ...each, name: escapeName(name), value: isHtml ? escapeMarks(value) : value };
  });
  editor.update(node, { name: node.name && escapeName(node.name), attributes });
}
