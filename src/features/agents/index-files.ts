import type { Site } from '../../site/site.ts';
import { catalogueFiles } from './catalogue.ts';
import { llmsFiles } from './llms/files.ts';
import { listedPages } from './noindex.ts';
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
