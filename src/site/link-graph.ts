import { PAGE_ENDING } from '../core/content-ending.ts';
import { cached } from '../core/cache.ts';
import { linksInData, type WrittenLink } from './data-links.ts';
import { importedFile } from './imports.ts';
import type { LinkFact } from './page-facts.ts';
import type { PageIndex } from './page-index.ts';
import { routeOfLink } from './page-links.ts';
import type { Page } from './page.ts';
import { routeOf } from './routes.ts';
import { mayLink } from './running-text.ts';
import type { Site } from './site.ts';

/**
 * The other routes of the site that a page links to, in the order of the page. Each has the first
 * link to it, unless that link comes from a component or from data.
 */
export type PageLinks = Map<string, LinkFact | undefined>;

const graphs = new WeakMap<PageIndex, Promise<Map<Page, PageLinks>>>();

/** The links of every listed page. */
export function linkGraph(site: Site): Promise<Map<Page, PageLinks>> {
  const { pages } = site;
  return cached(graphs, pages.index, async () => {
    const graph = new Map<Page, PageLinks>();
    for (const page of pages.index.pages)
      if (pages.isListed(page)) graph.set(page, await linksFrom(site, page));
    return graph;
  });
}

/** The links of a page, counting its partials and components. */
export async function linksFrom(site: Site, page: Page): Promise<PageLinks> {
  const links: PageLinks = new Map();
  function add(link: WrittenLink, file: string, fact?: LinkFact): void {
    const route = routeFrom(site, page, link, file);
    if (route === undefined) return;
    // A link that can be quoted says more than an earlier one, such as one among the properties.
    const isBetter = links.get(route)?.mayBeHidden && fact && !fact.mayBeHidden;
    if (isBetter || !links.has(route)) links.set(route, fact);
  }
  // A set's loop also visits the partials that are added during it.
  const files = new Set([page.file]);
  for (const file of files) {
    const read = site.pages.read(file);
    if (!read || read.isMarkdoc) continue;
    if (mayLink(read.source.text)) for (const fact of read.facts.links) add(fact.link, file, fact);
    const written = await linksInData(site, read);
    if (read.isMdx) {
      const { elements, imports } = read.facts;
      const shown = elements.filter(({ mayBeHidden }) => !mayBeHidden);
      written.unshift(...shown.map(({ props }) => ({ url: props.href, file })));
      for (const { from, defaultName } of imports) {
        const isUsed = shown.some(({ name }) => name === (defaultName ?? 'Content'));
        const partial = isUsed && PAGE_ENDING.test(from) && importedFile(site, from, file);
        if (partial) files.add(partial);
      }
    }
    for (const link of written) add(link, link.file);
  }
  return links;
}

/** The route that a link in `file` leads to, unless that is the page's own. */
function routeFrom(site: Site, page: Page, { wikilink, url }: WrittenLink, file: string) {
  const resolved = wikilink && site.resolveWikilink(wikilink, { locale: page.locale });
  const href = url ?? resolved?.href;
  const route =
    resolved?.route ?? (href ? routeOfLink(href, page, site.pages.index, file) : undefined);
  return route === routeOf(page.slug, page.locale) ? undefined : route;
}
