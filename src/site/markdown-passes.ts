import { projectPath } from '../core/project-file.ts';
import { containerVisitors } from '../markdown/container-marks.ts';
import { fenceVisitors } from '../markdown/fence-marks.ts';
import { PageSource } from '../markdown/page-source.ts';
import { mergeVisitors, type Pass } from '../markdown/tree-editor.ts';
import type { Site } from './site.ts';
import { originalOf } from './versions.ts';

/** What becomes of a site's Markdown, whichever processor parses it. */
export function markdownPasses(site: Site): Pass[] {
  const features: Pass = (input) => {
    const { path, text, isMdx } = input;
    const at = site.snippets.find(input)?.at;
    const file = at?.file ?? (path ? projectPath(site.settings.root, path) : '<markdown>');
    const isArchived = !at && originalOf(file, site.settings) !== undefined;
    const page = new PageSource({ file, text, isMdx, isArchived, start: at ?? path });
    return mergeVisitors([
      // A fence in a snippet is an example, as nothing there could render a component.
      at ? undefined : fenceVisitors(page, site.kinds),
      at ? undefined : containerVisitors(page, site.kinds),
      ...site.hooks.map(({ visitors }) => visitors?.(page)),
    ]);
  };
  // This is a pass of its own, so that it also sees the images that the features made.
  const snippets: Pass = (input) => site.snippets.find(input)?.visitors;
  return [features, snippets];
}
