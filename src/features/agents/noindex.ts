import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import { isFile } from '../../core/project-file.ts';
import { linkGraph } from '../../site/link-graph.ts';
import type { Site } from '../../site/site.ts';
import type { PageContent } from './read-page.ts';

/** The pages that have not asked to stay out of lists, in their front matter or in their rendered head. */
export function listedPages({ settings }: Site, pages: PageContent[]): PageContent[] {
  const isSiteWide = isNoindexSiteWide(pages);
  // Where every head says `noindex`, only a page's own file can tell that the page asked for it.
  function asksItself({ routeFile = '' }: PageContent): boolean {
    const path = resolve(settings.root, routeFile);
    return isFile(path) && /\bnoindex\b/i.test(readFileSync(path, 'utf8'));
  }
  return pages.filter(
    (each) => each.page?.listed ?? (!each.hasNoindex || (isSiteWide && !asksItself(each))),
  );
}

/** Whether `noindex` is on the whole site, as on a staging site: on all pages, or on the home page and most others. */
function isNoindexSiteWide(pages: PageContent[]): boolean {
  const known = pages.filter(
    ({ page, hasNoindex }) => hasNoindex !== undefined && page?.listed === undefined,
  );
  // Starlight's config reaches every docs page, but not a page with a layout of its own.
  const docs = known.filter(({ page }) => page?.isDocs);
  const judged = docs.length > 0 ? docs : known;
  const marked = judged.filter(({ hasNoindex }) => hasNoindex);
  const hasHome = marked.some(({ route, locale }) => route === locale);
  return marked.length === judged.length || (hasHome && marked.length > judged.length / 2);
}

/**
 * Backlinks are rendered before any page's head can be read, so they miss a `noindex` that a layout
 * adds. `files` has the built HTML file of each route.
 */
export async function warnOfQuotedPages(
  site: Site,
  pages: PageContent[],
  files: Map<string, string>,
): Promise<void> {
  const listed = new Set(listedPages(site, pages));
  const showsBacklinks = (route: string) => {
    const file = files.get(route);
    return file && readFileSync(file).includes('data-wayfinder="backlinks"');
  };
  const report = new Report();
  for (const { page } of pages.filter((each) => !listed.has(each))) {
    if (!page || !site.pages.isListed(page)) continue;
    const route = (await linkGraph(site)).get(page)?.keys().find(showsBacklinks);
    if (route === undefined) continue;
    report.warn(
      startOf(page.file),
      'noindex-in-backlinks',
      `This page is rendered with a robots "noindex" tag, but is listed in the backlinks of /${route}.`,
      'Add "wayfinder: { listed: false }" to its front matter, or "listed: true" to list it everywhere.',
    );
  }
  site.problems.add(report.diagnostics);
}
