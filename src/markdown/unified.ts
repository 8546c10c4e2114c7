import type { Nodes, Parents, Root, RootContent } from 'mdast';
import { PageSource } from './page.ts';
import { nodesOf } from './read-page.ts';
import { createVisitors, type MarkdownSettings } from './transform.ts';
import type { TreeEditor, Visitors } from './tree-editor.ts';
import { wikilinkFromMarkdown, wikilinkSyntax } from './wikilink-syntax.ts';

export interface UnifiedOptions {
  remarkPlugins: unknown[];
}

interface Processor {
  data(): { micromarkExtensions?: unknown[]; fromMarkdownExtensions?: unknown[] };
}

export function addToUnified(options: UnifiedOptions, settings: MarkdownSettings): void {
  options.remarkPlugins.unshift(function remarkWayfinder(this: Processor) {
    if (settings.links) {
      (this.data().micromarkExtensions ??= []).push(wikilinkSyntax);
      (this.data().fromMarkdownExtensions ??= []).push(wikilinkFromMarkdown);
    }
    return (tree: Root, file: { path?: string; value: unknown }) => {
      const page = new PageSource(settings.root, file.path, String(file.value));
      const visitors = createVisitors(page, file.path?.endsWith('.mdx') ?? false, settings);
      if (visitors) apply(visitors, tree);
    };
  });
}

function apply(visitors: Visitors, tree: Root): void {
  const parents = nodesOf(tree).filter((node): node is Parents => 'children' in node);
  const replaced = new Map<Nodes, RootContent[]>();
  const inserted = new Map<Nodes, RootContent[]>();
  let place: [readonly Nodes[], number];
  const editor: TreeEditor = {
    siblingsOf: () => place,
    replace: (node, nodes) => replaced.set(node, nodes),
    insertBefore: (node, before) => inserted.set(node, [...(inserted.get(node) ?? []), before]),
    updateLink: (node, url, data) => Object.assign(node, { url, data }),
  };
  for (const { children } of parents) {
    children.forEach((node, index) => {
      place = [children, index];
      visitors[node.type as keyof Visitors]?.(node as never, editor);
    });
  }
  for (const parent of parents) {
    parent.children = parent.children.flatMap((node) => [
      ...(inserted.get(node) ?? []),
      ...(replaced.get(node) ?? [node]),
    ]) as typeof parent.children;
  }
}
