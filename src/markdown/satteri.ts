import { fileURLToPath } from 'node:url';
import type { Features, MdastPluginEntry, MdastVisitorContext } from 'satteri';
import { PageSource } from './page.ts';
import { createVisitors, type MarkdownSettings } from './transform.ts';
import type { TreeEditor } from './tree-editor.ts';

export interface SatteriOptions {
  mdastPlugins: MdastPluginEntry[];
  features: Features;
}

export function addToSatteri(options: SatteriOptions, settings: MarkdownSettings): void {
  if (settings.links) options.features.wikilinks = true;
  // First, as other plugins would take a wikilink for a broken link, and their edits lose positions.
  options.mdastPlugins.unshift(({ fileURL, source, sourceFormat }) => {
    const path = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined;
    const page = new PageSource(settings.root, path, source);
    const visitors = createVisitors(page, sourceFormat === 'mdx', settings);
    if (!visitors) return undefined;
    let editor: TreeEditor | undefined;
    const adapted = Object.entries(visitors).map(([type, visit]) => [
      type,
      (node: never, context: MdastVisitorContext) => visit(node, (editor ??= editorFor(context))),
    ]);
    return {
      name: 'starlight-wayfinder',
      options: { position: true },
      ...Object.fromEntries(adapted),
    };
  });
}

const editorFor = (context: MdastVisitorContext): TreeEditor => ({
  siblingsOf: (node) => [context.parent(node)?.children ?? [], context.indexOf(node) ?? 0],
  replace: (node, nodes) => context.replaceNode(node, nodes),
  insertBefore: (node, inserted) => context.insertBefore(node, inserted),
  updateLink(node, url, data) {
    context.setProperty(node, 'url', url);
    context.setProperty(node, 'data', data as Record<string, unknown>);
  },
});
