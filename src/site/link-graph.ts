import { PAGE_ENDING } from '../core/content-ending.ts';
import { cached } from '../core/cache.ts';
import { linksInData, type WrittenLink } from './data-links.ts';
import { importedFile } from './imports.ts';
import type { LinkedBlock } from './page-facts.ts';
import type { PageIndex } from './page-index.ts';
import { routeOfLink } from './page-links.ts';
import type { Page } from './page.ts';
import { routeOf } from './routes.ts';
import { mayLink, type Piece } from './running-text.ts';
import type { Site } from './site.ts';

/** A link from one page to a route of the site. */
export interface PageLink {
  route: string;
  /** The text around it, unless it comes from a component. */
  block?: LinkedBlock;
  piece?: Piece;
}

const graphs = new WeakMap<PageIndex, Promise<Map<Page, PageLink[]>>>();

/** The links of every public page. */
export function linkGraph(site: Site): Promise<Map<Page, PageLink[]>> {
  const { pages } = site;
  return cached(graphs, pages.index, async () => {
    const graph = new Map<Page, PageLink[]>();
    for (const page of pages.index.pages)
      if (pages.isPublic(page)) graph.set(page, await linksFrom(site, page));
    return graph;
  });
}

/** The first link from a page to each other route, counting its partials and components. */
export async function linksFrom(site: Site, page: Page): Promise<PageLink[]> {
  const { index } = site.pages;
  const links = new Map<string | undefined, PageLink>();
  const ownRoute = routeOf(page.slug, page.locale);
  const reader = { locale: page.locale };

  function add({ wikilink, url }: WrittenLink, file: string, block?: LinkedBlock, piece?: Piece) {
    const resolved = wikilink && site.resolveWikilink(wikilink, reader);
    const href = url ?? resolved?.href;
    const route = resolved?.route ?? (href ? routeOfLink(href, page, index, file) : undefined);
    if (route !== undefined && route !== ownRoute && !links.has(route))
      links.set(route, { route, block, piece });
  }

  // A set's loop also visits the partials that are added during it.
  const files = new Set([page.file]);
  for (const file of files) {
    const read = site.pages.read(file);
    if (!read || read.isMarkdoc) continue;
    if (read.isMdx || mayLink(read.source.text)) {
      const { blocks, elements, imports } = read.facts;
      for (const block of blocks)
        for (const piece of block.pieces)
          if (typeof piece !== 'string') add(piece, file, block, piece);
      const shown = elements.filter(({ mayBeHidden }) => !mayBeHidden);
      for (const { props } of shown) add({ url: props.href }, file);
      for (const { from, defaultName } of imports) {
        const isUsed = shown.some(({ name }) => name === (defaultName ?? 'Content'));
        const partial = isUsed && PAGE_ENDING.test(from) && importedFile(site, from, file);
        if (partial) files.add(partial);
      }
    }
    for (const link of await linksInData(site, read)) add(link, link.file);
  }
  return [...links.values()];
}
