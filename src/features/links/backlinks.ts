import { cached } from '../../core/cache.ts';
import { linkGraph, type PageLink } from '../../site/link-graph.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { Page } from '../../site/page.ts';
import { routeOf, splitLocale, urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { SHOWN_BACKLINKS, type Backlink } from './backlinks-html.ts';
import { createExcerpter, type Excerpt } from './sentence.ts';

interface Source {
  page: Page;
  href: string;
  link: PageLink;
}

const sourcesByIndex = new WeakMap<PageIndex, Promise<Map<string, Source[]>>>();

/** For each route, the public pages of its locale that link to it, in the order of their titles. */
export function backlinkSources(site: Site): Promise<Map<string, Source[]>> {
  const { index } = site.pages;
  return cached(sourcesByIndex, index, async () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const linking = [...(await linkGraph(site))]
      .filter(([, links]) => links.length > 0)
      .map(([page, links]) => ({ page, links, title: page.title }))
      .sort((a, b) => compare(a.title, b.title));
    const sources = new Map<string, Source[]>();
    for (const { page, links } of linking) {
      const href = urlOf(routeOf(page.slug, page.locale), index.routing);
      for (const link of links) {
        if (splitLocale(link.route, index.routing)[0] === page.locale)
          cached(sources, link.route, () => []).push({ page, href, link });
      }
    }
    return sources;
  });
}

/** The backlinks of a route. Those that are shown unfolded come with their sentence. */
export async function findBacklinks(site: Site, route: string): Promise<Backlink[]> {
  const sources = (await backlinkSources(site)).get(route) ?? [];
  return sources.map(({ page, href, link }, n) => ({
    title: page.title,
    href,
    excerpt: n < SHOWN_BACKLINKS ? excerptOf(link, page, site) : undefined,
  }));
}

/** The sentence around a link, as readers see it. */
function excerptOf({ block, piece: link }: PageLink, page: Page, site: Site): Excerpt | undefined {
  if (!block || block.mayBeHidden) return undefined;
  let [text, start, end] = ['', 0, 0];
  for (const piece of block.pieces) {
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
