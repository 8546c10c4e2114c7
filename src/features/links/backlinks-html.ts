import { escapeHtml } from '../../core/escape.ts';
import type { Excerpt } from './sentence.ts';

export interface Backlink {
  title: string;
  href: string;
  excerpt: Excerpt;
}

/** The "Linked from" section, or nothing for a page that no other links to. */
export function backlinksHtml(backlinks: readonly Backlink[], heading: string): string {
  if (backlinks.length === 0) return '';
  const items = backlinks.map(({ title, href, excerpt }) => {
    const [before, link, after] = excerpt;
    // A link that stands alone, as in a list, has no sentence to show.
    const sentence =
      before || after
        ? `<p>${escapeHtml(before)}<b>${escapeHtml(link)}</b>${escapeHtml(after)}</p>`
        : '';
    return `<li><a href="${escapeHtml(href)}">${escapeHtml(title)}</a>${sentence}</li>`;
  });
  const name = escapeHtml(heading);
  return `<nav class="not-content" data-wayfinder="backlinks" data-pagefind-ignore="all" aria-label="${name}"><h2 data-part="heading">${name}</h2><ul data-part="list">${items.join('')}</ul></nav>`;
}
