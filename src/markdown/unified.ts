import type { Nodes, Parents, Root } from 'mdast';
import { nodesOf } from './nodes.ts';
import type { Pass, TreeEditor, Visitors } from './tree-editor.ts';

export interface UnifiedOptions {
  remarkPlugins: unknown[];
}

interface VFile {
  path?: string;
  value: unknown;
  data: { astro?: { frontmatter?: object } };
}

export function addToUnified(options: UnifiedOptions, passes: Pass[]): void {
  options.remarkPlugins.unshift(function remarkWayfinder() {
    return (tree: Root, { path, value, data }: VFile) => {
      const isMdx = path?.endsWith('.mdx') ?? false;
      const input = { path, text: String(value), isMdx, frontmatter: data.astro?.frontmatter };
      for (const pass of passes) {
        const visitors = pass(input);
        if (visitors) apply(visitors, tree);
      }
    };
  });
}

function apply(visitors: Visitors, tree: Root): void {
  const nodes = nodesOf(tree);
  const parents = nodes.filter((node): node is Parents => 'children' in node);
  const places = new Map<Nodes, { parent: Parents; index: number }>();
  for (const parent of parents)
    parent.children.forEach((node, index) => places.set(node, { parent, index }));

  const replaced = new Map<Nodes, Nodes[]>();
  const inserted = new Map<Nodes, Nodes[]>();
  const appended = new Map<Nodes, Nodes[]>();
  const editor: TreeEditor = {
    parentOf: (node) => places.get(node)?.parent,
    siblingsOf: (node) => [places.get(node)?.parent.children ?? [], places.get(node)?.index ?? 0],
    setUrl: (node, url) => Object.assign(node, { url }),
    setData: (node, data) => Object.assign(node, { data }),
    update: (node, fields) => Object.assign(node, fields),
    insertAfter: (node, after) => appended.set(node, [...(appended.get(node) ?? []), after]),
    replace: (node, replacements) => replaced.set(node, replacements),
    insertBefore: (node, before) => inserted.set(node, [...(inserted.get(node) ?? []), before]),
  };
  for (const node of nodes) visitors[node.type]?.(node as never, editor);
  const edited = (node: Nodes): Nodes[] => [
    ...(inserted.get(node) ?? []),
    // A node may be replaced by its own children, which have edits too.
    ...(replaced
      .get(node)
      ?.flatMap((each) => (places.get(each)?.parent === node ? edited(each) : each)) ?? [node]),
    ...(appended.get(node) ?? []),
  ];
  for (const parent of parents)
    parent.children = parent.children.flatMap(edited) as typeof parent.children;
}
