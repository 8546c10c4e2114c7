import { Report } from '../../core/diagnostic.ts';
import { compileFence } from '../../markdown/compile-fence.ts';
import type { Site } from '../../site/site.ts';
import { tagsInPage, tagToFence } from './tags.ts';

/**
 * Fills the cache on another core while Astro compiles the site's Markdown.
 * It publishes and reports nothing: that is for the pages that turn out to be built.
 */
export function drawAhead(site: Site): void {
  const { pages, settings } = site;
  const kinds = site.kinds.filter(({ name }) => name === 'd2');
  const project = { root: settings.root, kinds };
  async function drawPage(file: string) {
    const page = pages.read(file);
    if (!page || page.field('draft') === true) return;
    const fences = [...page.fences(kinds), ...tagsInPage(page).map(tagToFence)];
    await Promise.all(fences.map((fence) => compileFence(fence, project, new Report())));
  }
  // A page that cannot be read fails again, with a better message, when Astro comes to it.
  void Promise.allSettled(pages.allFiles().map(drawPage));
}
