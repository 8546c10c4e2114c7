import type { Root } from 'mdast';
import { fileURLToPath } from 'node:url';
import type { Features, MdastPluginEntry } from 'satteri';
import { PageSource } from './page.ts';
import { createTransform, type MarkdownSettings } from './transform.ts';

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
    const transform = createTransform(page, sourceFormat === 'mdx', settings);
    return (
      transform && {
        name: 'starlight-wayfinder',
        options: { position: true },
        before: (tree, context) =>
          transform(tree as Root, {
            replace: (node, nodes) => context.replaceNode(node, nodes),
            insertBefore: (node, inserted) => context.insertBefore(node, inserted),
          }),
      }
    );
  });
}
