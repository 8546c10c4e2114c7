import { PAGE_ENDING } from '../core/content-ending.ts';
import { cached } from '../core/cache.ts';
import { linksInData, type WrittenLink } from './data-links.ts';
import { importedFile } from './imports.ts';
import type { BlockWithLink, LinkedBlocks } from './linked-blocks.ts';
import type { MarkdownFile } from './markdown-file.ts';
import type { PageIndex } from './page-index.ts';
import { routeOfLink } from './page-links.ts';
import type { Page } from './page.ts';
import { routeOf } from './routes.ts';
import { mayLink } from './running-text.ts';
import type { Site } from './site.ts';

/** The links of one file's text or components. */
interface LinkList {
  routes: string[];
  /** For a text: its links, and the id among them of the first link to each of `routes`. */
  text?: { links: LinkedBlocks; ids: number[] };
}

/** The links from one page to other routes of the site. */
export class PageLinks {
  /** Each route once, in the order of the page. */
  readonly routes: readonly string[];
  readonly #lists: LinkList[];

  constructor(lists: LinkList[]) {
    const [only] = lists.length === 1 ? lists : [];
    this.routes = only?.routes ?? [...new Set(lists.flatMap(({ routes }) => routes))];
    this.#lists = lists;
  }

  /** The text around the first link to a route, unless that comes from a component. */
  blockOf(route: string): BlockWithLink | undefined {
    for (const { routes, text } of this.#lists) {
      const place = routes.indexOf(route);
      if (place >= 0) return text?.links.blockOf(text.ids[place] as number);
    }
    return undefined;
  }
}

const graphs = new WeakMap<PageIndex, Promise<Map<Page, PageLinks>>>();

/** The links of every public page. */
export function linkGraph(site: Site): Promise<Map<Page, PageLinks>> {
  const { pages } = site;
  return cached(graphs, pages.index, async () => {
    const graph = new Map<Page, PageLinks>();
    for (const page of pages.index.pages)
      if (pages.isPublic(page)) graph.set(page, await linksFrom(site, page));
    return graph;
  });
}

/** The links of a page, counting its partials and components. */
export async function linksFrom(site: Site, page: Page): Promise<PageLinks> {
  const lists: LinkList[] = [];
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
    if (routes.length > 0) lists.push({ routes: [...new Set(routes)] });
  }
  return new PageLinks(lists);
}

const inTexts = new WeakMap<MarkdownFile, { key: string; list: LinkList }>();

/** The links in a file's own text. They are kept until it changes, or the names of the site's pages do. */
function linksInText(site: Site, page: Page, read: MarkdownFile): LinkList {
  const key = `${site.pages.index.namesKey} ${page.file}`;
  const known = inTexts.get(read);
  if (known?.key === key) return known.list;

  const { links } = read.facts;
  const firstIds = new Map<string, number>();
  let canBeKept = true;
  links.forEachLink((link, id) => {
    const route = routeFrom(site, page, link, read.source.file);
    if (route !== undefined && !firstIds.has(route)) firstIds.set(route, id);
    // Whether `[[#42]]` stays on its page depends on the headings that Astro has stored.
    if (link.wikilink?.target.startsWith('#')) canBeKept = false;
  });
  const list = { routes: [...firstIds.keys()], text: { links, ids: [...firstIds.values()] } };
  if (canBeKept) inTexts.set(read, { key, list });
  return list;
}

/** The route that a link in `file` leads to, unless that is the page's own. */
function routeFrom(site: Site, page: Page, { wikilink, url }: WrittenLink, file: string) {
  const resolved = wikilink && site.resolveWikilink(wikilink, { locale: page.locale });
  const href = url ?? resolved?.href;
  const route =
    resolved?.route ?? (href ? routeOfLink(href, page, site.pages.index, file) : undefined);
  return route === routeOf(page.slug, page.locale) ? undefined : route;
}
