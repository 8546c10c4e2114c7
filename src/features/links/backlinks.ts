import { cached } from '../../core/cache.ts';
import { linkGraph } from '../../site/link-graph.ts';
import type { LinkFact } from '../../site/page-facts.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { Page } from '../../site/page.ts';
import { routeOf, splitLocale, urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { wordingOf } from '../../site/summary.ts';
import { SHOWN_BACKLINKS, type Backlink } from './backlinks-html.ts';
import { excerptAround, type Excerpt } from './sentence.ts';

/** A page that links to a route, and its first link there unless that is in a component. */
interface Source {
  page: Page;
  link: LinkFact | undefined;
}

const sourcesByIndex = new WeakMap<PageIndex, Promise<Map<string, Source[]>>>();

/** For each route, the public pages of its locale that link to it, in the order of their titles. */
export function backlinkSources(site: Site): Promise<Map<string, Source[]>> {
  const { index } = site.pages;
  return cached(sourcesByIndex, index, async () => {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const graph = [...(await linkGraph(site))].filter(([, links]) => links.size > 0);
    const byRoute = new Map<string, Source[]>();
    for (const [page, links] of graph.sort(([a], [b]) => compare(a.title, b.title))) {
      for (const [route, link] of links) {
        if (splitLocale(route, index.routing)[0] === page.locale)
          cached(byRoute, route, () => []).push({ page, link });
      }
    }
    return byRoute;
  });
}

/** The backlinks of a route. Each that is shown unfolded comes with its sentence. */
export async function backlinksOf(site: Site, route: string): Promise<Backlink[]> {
  const sources = (await backlinkSources(site)).get(route) ?? [];
  const backlinks = sources.map(async ({ page, link }, place) => {
    const href = urlOf(routeOf(page.slug, page.locale), site.settings.routing);
    const isQuoted = link && !link.mayBeHidden && place < SHOWN_BACKLINKS;
    return {
      title: page.title,
      href,
      ...(isQuoted && { excerpt: await excerptOf(link, page, site) }),
    };
  });
  return Promise.all(backlinks);
}

/** The sentence around a link, as readers see it. */
async function excerptOf({ pieces, link }: LinkFact, page: Page, site: Site): Promise<Excerpt> {
  const wording = await wordingOf(site, page.file);
  let [text, start, end] = ['', 0, 0];
  for (const piece of wording?.shownPieces(pieces, link) ?? pieces) {
    const { text: words, wikilink } = typeof piece === 'string' ? { text: piece } : piece;
    const resolved = wikilink && site.resolveWikilink(wikilink, { locale: page.locale });
    if (resolved?.image) continue;
    const label = resolved?.href === undefined ? `[[${wikilink?.target}]]` : resolved.label;
    if (piece === link) start = text.length;
    text += (wording?.fill(words ?? label) ?? words ?? label).replace(/\s{2,}|[^\S ]/g, ' ');
    if (piece === link) end = text.length;
    text += wikilink?.suffix ?? '';
  }
  return excerptAround(text, start, end);
}
