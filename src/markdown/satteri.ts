import type { Link } from 'mdast';
import { fileURLToPath } from 'node:url';
import type { MdastContent, MdastPluginEntry, MdastVisitorContext } from 'satteri';
import type { Pass, TreeEditor } from './tree-editor.ts';

export interface SatteriOptions {
  mdastPlugins: MdastPluginEntry[];
}

export function addToSatteri(options: SatteriOptions, passes: Pass[]): void {
  // They go first, because the edits of other plugins lose the positions of nodes.
  options.mdastPlugins.unshift(...passes.map(toPlugin));
}

const toPlugin =
  (pass: Pass): MdastPluginEntry =>
  ({ fileURL, source, sourceFormat, data }) => {
    const visitors = pass({
      path: fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined,
      text: source,
      isMdx: sourceFormat === 'mdx',
      frontmatter: (data as { astro?: { frontmatter?: object } }).astro?.frontmatter,
    });
    if (!visitors) return undefined;
    let editor: TreeEditor | undefined;
    const adapted = Object.entries(visitors).map(([type, visit]) => [
      type,
      (node: never, context: MdastVisitorContext) => {
        visit(node, (editor ??= editorFor(context)));
      },
    ]);
    return {
      name: 'starlight-wayfinder',
      options: { position: true },
      ...Object.fromEntries(adapted),
    };
  };

const editorFor = (context: MdastVisitorContext): TreeEditor => ({
  parentOf: (node) => context.parent(node),
  setUrl: (node, url) => context.setProperty(node as Link, 'url', url),
  siblingsOf: (node) => [context.parent(node)?.children ?? [], context.indexOf(node) ?? 0],
  replace: (node, nodes) => context.replaceNode(node, nodes as MdastContent[]),
  setData: (node, data) => context.setProperty(node as Link, 'data', data as never),
  update: (node, fields) => context.replaceNode(node, { ...node, ...fields } as MdastContent),
  insertAfter: (node, inserted) => context.insertAfter(node, inserted as MdastContent),
  insertBefore: (node, inserted) => context.insertBefore(node, inserted as MdastContent),
});
