import type { Parents, Root } from 'mdast';
import { PageSource } from './page.ts';
import { createTransform, type MarkdownSettings } from './transform.ts';

export interface UnifiedOptions {
  remarkPlugins: unknown[];
}

export function addToUnified(options: UnifiedOptions, settings: MarkdownSettings): void {
  function remarkWayfinder() {
    return (tree: Root, file: { path?: string; value: unknown }) => {
      const page = new PageSource(settings.root, file.path, String(file.value));
      const transform = createTransform(page, file.path?.endsWith('.mdx') ?? false, settings);
      const visit = (parent: Parents) => {
        parent.children.forEach((node, index) => {
          if (node.type === 'code') parent.children[index] = transform.code(node) ?? node;
          else if ('children' in node) visit(node);
        });
      };
      if (transform.hasFences) visit(tree);
    };
  }
  options.remarkPlugins.push(remarkWayfinder);
}
