import { cached } from '../../core/cache.ts';
import { linkGraph, type PageLinks } from '../../site/link-graph.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { Page, PageRoute } from '../../site/page.ts';
import { routeOf, splitLocale, urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';

/** A page at one of its URLs, with the pages that it links to and from. */
export interface Vertex extends PageRoute {
  href: string;
  incoming: Set<Vertex>;
  outgoing: Set<Vertex>;
}

export type Network = Map<string, Vertex>;

const networks = new WeakMap<PageIndex, Promise<Network>>();

/** The public pages by their routes. */
export const publicNetwork = (site: Site): Promise<Network> =>
  cached(networks, site.pages.index, async () => connect(site, await linkGraph(site)));

/** Joins the given pages. A fallback page links within the locale that it is shown in. */
export function connect({ pages, settings }: Site, links: Map<Page, PageLinks>): Network {
  const { routing } = settings;
  const network: Network = new Map();
  for (const each of pages.routes()) {
    const href = urlOf(each.route, routing);
    if (links.has(each.page))
      network.set(each.route, { ...each, href, incoming: new Set(), outgoing: new Set() });
  }
  for (const from of network.values()) {
    for (const route of links.get(from.page)?.keys() ?? []) {
      const [locale, slug] = splitLocale(route, routing);
      const to =
        (from.locale !== locale &&
          from.page.locale === locale &&
          network.get(routeOf(slug, from.locale))) ||
        network.get(route);
      if (!to || to === from || (to.page.isDocs && to.locale !== from.locale)) continue;
      from.outgoing.add(to);
      to.incoming.add(from);
    }
  }
  return network;
}

export const degreeOf = ({ incoming, outgoing }: Vertex): number => incoming.size + outgoing.size;

/** Sorts the best connected pages first. Routes break ties, so that builds are identical. */
export const byConnections = (a: Vertex, b: Vertex): number =>
  degreeOf(b) - degreeOf(a) || (a.route < b.route ? -1 : 1);
