import type { Nodes } from 'mdast';
import type { ContainerContent } from '../core/fence.ts';
import { nodesOf } from './nodes.ts';

/** HTML, and those of Starlight's components that always show their content. */
export const SHOWS_CONTENT =
  /^([a-z][a-z\d]*|Aside|Card|CardGrid|FileTree|LinkButton|Steps|Tabs|TabItem)$/;

export const HTML_COMMENT = /<!--(?:-?>|[^]*?(?:-->|$))/g;

function mayBeUnseen(node: Nodes): boolean {
  switch (node.type) {
    case 'definition':
      return /^#?$/.test(node.url);
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      // Only strings, elements and comments can hold words.
      return /["'`<]|\/[*/]/.test(node.value);
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return node.children.length > 0 && !SHOWS_CONTENT.test(node.name ?? 'div');
    default:
      return false;
  }
}

/**
 * A container's source and model are published, but they are made from the page's source. This takes
 * comments, and whatever an expression or a component may hide, out of every string in them.
 */
export function removeUnseen(output: object, { nodes, sourceOf }: ContainerContent): void {
  const unseen = nodes
    .flatMap((node) => nodesOf(node, mayBeUnseen))
    .flatMap((node) => {
      if (node.type === 'html') return sourceOf(node).match(HTML_COMMENT) ?? [];
      return mayBeUnseen(node) ? sourceOf(node).trim() : [];
    })
    // A kind may have joined the lines of a text, or changed their margin.
    .map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s*\n[\s>]*/g, '[\\s>]*'))
    .sort((a, b) => b.length - a.length);
  if (unseen.length === 0) return;

  const pattern = new RegExp(unseen.join('|'), 'g');
  // A set's loop also visits the objects that are added during it.
  const objects = new Set([output as Record<string, unknown>]);
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (typeof value === 'string') object[key] = value.replace(pattern, '');
      else if (typeof value === 'object' && value) objects.add(value as typeof object);
    }
  }
}
