import { PAGE_ENDING } from '../core/content-ending.ts';
import { cached } from '../core/cache.ts';
import { linksInData, type WrittenLink } from './data-links.ts';
import { importedFile } from './imports.ts';
import type { MarkdownFile } from './markdown-file.ts';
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
  const lists: PageLink[][] = [];
  // A set's loop also visits the partials that are added during it.
  const files = new Set([page.file]);
  for (const file of files) {
    const read = site.pages.read(file);
    if (!read || read.isMarkdoc) continue;
    if (mayLink(read.source.text)) lists.push(linksInText(site, page, read));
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
    const routes = written.flatMap((link) => routeFrom(site, page, link, link.file) ?? []);
    if (routes.length > 0) lists.push(routes.map((route) => ({ route })));
  }
  const [only] = lists;
  // The links in a text are each to another route already.
  return lists.length === 1 && only?.[0]?.block ? only : firstOfEachRoute(lists.flat());
}

const inTexts = new WeakMap<MarkdownFile, { key: string; links: PageLink[] }>();

/** The links in a file's own text. They are kept until it changes, or the names of the site's pages do. */
function linksInText(site: Site, page: Page, read: MarkdownFile): PageLink[] {
  const key = `${site.pages.index.namesKey} ${page.file}`;
  const known = inTexts.get(read);
  if (known?.key === key) return known.links;

  const all: PageLink[] = [];
  const { blocks, wikilinks } = read.facts;
  for (const block of blocks) {
    for (const piece of block.pieces) {
      const route =
        typeof piece === 'string' ? undefined : routeFrom(site, page, piece, read.source.file);
      if (route !== undefined) all.push({ route, block, piece });
    }
  }
  const links = firstOfEachRoute(all);
  // Whether `[[#42]]` stays on its page depends on the headings that Astro has stored.
  if (!wikilinks.some(({ target }) => target.startsWith('#'))) inTexts.set(read, { key, links });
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

function firstOfEachRoute(links: PageLink[]): PageLink[] {
  const seen = new Set<string>();
  return links.filter(({ route }) => seen.size < seen.add(route).size);
}
