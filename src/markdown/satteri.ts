import { fileURLToPath } from 'node:url';
import type { MdastPluginEntry } from 'satteri';
import { PageSource } from './page.ts';
import { createTransform, type MarkdownSettings } from './transform.ts';

export interface SatteriOptions {
  mdastPlugins: MdastPluginEntry[];
  features: { wikilinks?: boolean };
}

export function addToSatteri(options: SatteriOptions, settings: MarkdownSettings): void {
  options.mdastPlugins.push(({ fileURL, source, sourceFormat }) => {
    const path = fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined;
    const page = new PageSource(settings.root, path, source);
    const { hasFences, code } = createTransform(page, sourceFormat === 'mdx', settings);
    return hasFences && { name: 'starlight-wayfinder', options: { position: true }, code };
  });
}
