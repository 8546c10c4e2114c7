import { projectPath } from '../core/project-file.ts';
import { cleanText } from '../core/text.ts';
import { containerVisitors } from '../markdown/container-marks.ts';
import { fenceVisitors } from '../markdown/fence-marks.ts';
import { PageSource, type Point } from '../markdown/page-source.ts';
import { rawHtmlVisitors } from '../markdown/raw-html.ts';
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
    const start = at ?? (() => findStart(text, site.pages.read(file)?.source.text));
    const page = new PageSource({ file, text, isMdx, isArchived, start });
    return mergeVisitors([
      // Raw HTML in a snippet is shown as text.
      at ? undefined : rawHtmlVisitors(page),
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

/**
 * Astro cuts the front matter off some pages and blanks it in others, so the whole file has to tell
 * where a text starts. A content loader's Markdown has no file.
 */
function findStart(text: string, whole = ''): Point {
  const linesBefore = (lines: string, end: number) => lines.slice(0, end).split('\n').length - 1;
  const cleaned = cleanText(text);
  const body = cleaned.trim();
  const start = whole.lastIndexOf(body);
  // If a content loader has changed the text, the best guess is that both end on the same line.
  const end = start < 0 ? whole.trimEnd().length : start + body.length;
  const above = linesBefore(whole, end) - linesBefore(cleaned, cleaned.trimEnd().length);
  return { line: Math.max(0, above) + 1, column: 1 };
}
