import type { Nodes, Parents, Root, RootContent } from 'mdast';
import { PageSource } from './page.ts';
import { nodesOf } from './read-page.ts';
import { createTransform, type MarkdownSettings, type Transform } from './transform.ts';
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
      const transform = createTransform(page, file.path?.endsWith('.mdx') ?? false, settings);
      if (transform) apply(transform, tree);
    };
  });
}

function apply(transform: Transform, tree: Root): void {
  const replaced = new Map<Nodes, RootContent[]>();
  const inserted = new Map<Nodes, RootContent[]>();
  transform(tree, {
    replace: (node, nodes) => replaced.set(node, nodes),
    insertBefore: (node, before) => inserted.set(node, [...(inserted.get(node) ?? []), before]),
  });
  for (const parent of nodesOf(tree).filter((node): node is Parents => 'children' in node)) {
    parent.children = parent.children.flatMap((node) => [
      ...(inserted.get(node) ?? []),
      ...(replaced.get(node) ?? [node]),
    ]) as typeof parent.children;
  }
}
