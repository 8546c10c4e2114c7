import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isFile } from '../../core/project-file.ts';
import type { Site } from '../../site/site.ts';
import { catalogueFiles } from './catalogue.ts';
import { llmsFiles } from './llms/files.ts';
import type { AgentOptions } from './options.ts';
import type { PageContent } from './read-page.ts';

/** The files that list a site's pages and models, by their paths from its base. */
export function indexFiles(
  site: Site,
  all: PageContent[],
  options: AgentOptions,
): Map<string, string> {
  const { base, languages } = site.settings.routing;
  const pages = listedPages(site, all);
  const catalogued = pages
    // A page that falls back to another locale shows the same models again.
    .filter(({ page, locale }) => !page || page.locale === locale)
    .map(({ url, locale, models }) => ({ url, models, locale: languages[locale] ?? 'en' }));
  return new Map([
    ...(options.catalogue ? catalogueFiles(catalogued, base) : []),
    ...(options.llmsTxt && pages.length > 0 ? llmsFiles(site, pages, options) : []),
  ]);
}

/** The pages that have not asked to stay out of lists, in their front matter or in their rendered head. */
function listedPages({ settings }: Site, pages: PageContent[]): PageContent[] {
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
