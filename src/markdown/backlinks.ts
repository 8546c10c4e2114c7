import type { Backlink } from '../features/links/backlinks-html.ts';
import type { Page } from '../features/links/model.ts';
import { createExcerpter } from '../features/links/sentence.ts';
import { routeOf, splitLocale, urlOf } from '../features/links/urls.ts';
import { routeOfLink } from './page-links.ts';
import { mayLink, readLinkedBlocks, type Piece } from './running-text.ts';
import type { SiteLinks } from './site-links.ts';

/** For each route, the pages of its locale that link to it, in the order of their titles. */
export function findBacklinks(links: SiteLinks): Map<string, Backlink[]> {
  const { index } = links.docs;
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sources = index.pages
    .filter(({ draft, slug }) => !draft && slug !== '404')
    .sort((a, b) => compare(a.title, b.title));

  const backlinks = new Map<string, Backlink[]>();
  for (const page of sources) {
    const file = links.docs.read(page.file);
    if (!file || !mayLink(file.source.text)) continue;
    const ownRoute = routeOf(page.slug, page.locale);
    const href = urlOf(ownRoute, index.routing);
    const seen = new Set([ownRoute]);
    for (const block of readLinkedBlocks(file)) {
      const { text, spans } = readBlock(block, page, links);
      const excerptAt = createExcerpter(text);
      for (const { route, start, end } of spans) {
        if (seen.has(route) || splitLocale(route, index.routing)[0] !== page.locale) continue;
        seen.add(route);
        const backlink = { title: page.title, href, excerpt: excerptAt(start, end) };
        if (!backlinks.get(route)?.push(backlink)) backlinks.set(route, [backlink]);
      }
    }
  }
  return backlinks;
}

/** A block's words as readers see them, and where in them each link to a page stands. */
function readBlock(block: Piece[], page: Page, links: SiteLinks) {
  const { disable } = links.optionsOf(page.file);
  const spans: { route: string; start: number; end: number }[] = [];
  let text = '';
  for (const piece of block) {
    const { text: words, wikilink, url } = typeof piece === 'string' ? { text: piece } : piece;
    const resolved = wikilink && !disable ? links.resolve(wikilink) : undefined;
    if (resolved?.image) continue;
    const start = text.length;
    text += (words ?? resolved?.label ?? `[[${wikilink?.target}]]`).replace(/\s{2,}|[^\S ]/g, ' ');
    const href = url ?? (resolved?.problems ? undefined : resolved?.href);
    const route = resolved?.route ?? (href ? routeOfLink(href, page, links.docs.index) : undefined);
    if (route !== undefined) spans.push({ route, start, end: text.length });
  }
  return { text, spans };
}
