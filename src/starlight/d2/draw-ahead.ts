import { readFileSync } from 'node:fs';
import { Report } from '../../core/diagnostic.ts';
import { d2Fence } from '../../features/d2/fence.ts';
import { compileFence } from '../../markdown/compile-fence.ts';
import type { Fence } from '../../markdown/fence.ts';
import { findFiles, PAGE_ENDING } from '../../markdown/find-files.ts';
import { MarkdownFile } from '../../markdown/read-page.ts';
import type { Site } from '../site.ts';
import { findTags, tagToFence } from './tags.ts';

const MAY_HAVE_DIAGRAM = /[`~]{3}[ \t]*d2|D2\.astro/i;

/**
 * Fills the cache on another core while Vite bundles the site, rather than page by page afterwards.
 * It publishes and reports nothing: that is for the pages that turn out to be built.
 */
export function drawAhead({ root, cacheDir, docsDir, docs, options }: Site): void {
  if (!options.d2) return;
  const kinds = [d2Fence({ root, cacheDir, options: options.d2 })];
  const fencesOf = (path: string): Fence[] => {
    if (!MAY_HAVE_DIAGRAM.test(readFileSync(path, 'utf8'))) return [];
    const page = new MarkdownFile(root, path, docs.settings.features);
    if (page.frontmatter.draft === true) return [];
    return [...page.fences(kinds), ...findTags(page).map(({ tag }) => tagToFence(tag))];
  };
  const drawPage = async (path: string) =>
    Promise.all(fencesOf(path).map((fence) => compileFence(fence, { root, kinds }, new Report())));
  // A page that cannot be read fails again, with a better message, when Astro comes to it.
  void Promise.allSettled(findFiles(docsDir, PAGE_ENDING).map(drawPage));
}
