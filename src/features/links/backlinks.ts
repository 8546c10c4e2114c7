import { cached } from '../../core/cache.ts';
import { linkGraph, type PageLinks } from '../../site/link-graph.ts';
import type { LinkFact } from '../../site/page-facts.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { Page } from '../../site/page.ts';
import { routeOf, splitLocale, urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { SHOWN_BACKLINKS, type Backlink } from './backlinks-html.ts';
import type { BacklinksResult } from './backlinks-query.ts';
import { createExcerpter, type Excerpt } from './sentence.ts';

interface Source {
  page: Page;
  backlink: Backlink;
  links: PageLinks;
}

interface Sources {
  /** The public pages that have links, in the order of their titles. */
  all: Source[];
  /** For each route, the places in `all` of the pages of its locale that link to it. */
  byRoute: Map<string, number[]>;
}

const sourcesByIndex = new WeakMap<PageIndex, Promise<Sources>>();

export function backlinkSources(site: Site): Promise<Sources> {
  const { index } = site.pages;
  return cached(sourcesByIndex, index, async () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const all = [...(await linkGraph(site))]
      .filter(([, links]) => links.size > 0)
      .map(([page, links]) => {
        const href = urlOf(routeOf(page.slug, page.locale), index.routing);
        return { page, links, backlink: { title: page.title, href } };
      })
      .sort((a, b) => compare(a.backlink.title, b.backlink.title));
    const byRoute = new Map<string, number[]>();
    all.forEach(({ page, links }, place) => {
      for (const route of links.keys()) {
        if (splitLocale(route, index.routing)[0] !== page.locale) continue;
        if (!byRoute.get(route)?.push(place)) byRoute.set(route, [place]);
      }
    });
    return { all, byRoute };
  });
}

/** The backlinks of a route. Those that are shown unfolded come with their sentence. */
export async function backlinksResult(site: Site, route: string): Promise<BacklinksResult> {
  const { all, byRoute } = await backlinkSources(site);
  const places = byRoute.get(route) ?? [];
  const shown = places.slice(0, SHOWN_BACKLINKS).map((place) => {
    const { page, backlink, links } = all[place] as Source;
    const block = links.get(route);
    const isShown = block && !block.mayBeHidden;
    return { ...backlink, excerpt: isShown ? excerptOf(block, page, site) : undefined };
  });
  return { shown, folded: places.slice(SHOWN_BACKLINKS) };
}

/** The sentence around a link, as readers see it. */
function excerptOf({ pieces, link }: LinkFact, page: Page, site: Site): Excerpt {
  let [text, start, end] = ['', 0, 0];
  for (const piece of pieces) {
    const { text: words, wikilink } = typeof piece === 'string' ? { text: piece } : piece;
    const resolved = wikilink && site.resolveWikilink(wikilink, { locale: page.locale });
    if (resolved?.image) continue;
    const label = resolved?.href === undefined ? `[[${wikilink?.target}]]` : resolved.label;
    if (piece === link) start = text.length;
    text += (words ?? label).replace(/\s{2,}|[^\S ]/g, ' ');
    if (piece === link) end = text.length;
    text += wikilink?.suffix ?? '';
  }
  return createExcerpter(text)(start, end);
}
