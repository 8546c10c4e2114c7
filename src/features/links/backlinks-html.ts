import { escapeHtml } from '../../core/escape.ts';
import { formatLabel } from '../../core/format-label.ts';
import type { Excerpt } from './sentence.ts';

export interface Backlink {
  title: string;
  href: string;
  excerpt?: Excerpt | undefined;
}

/** Asks for the `Backlink[]` of a route. */
export const backlinksQuery = (route: string) => ({ type: 'backlinks', route });

/** More backlinks than this are folded. */
export const SHOWN_BACKLINKS = 6;

export interface BacklinksLabels {
  heading: string;
  /** `{n}` is the number of folded backlinks. */
  more: string;
}

function itemHtml({ title, href, excerpt }: Backlink): string {
  const [before = '', link = '', after = ''] = excerpt ?? [];
  // A link that stands alone, as in a list, has no sentence to show.
  const sentence =
    before || after
      ? `<p>${escapeHtml(before)}<b>${escapeHtml(link)}</b>${escapeHtml(after)}</p>`
      : '';
  return `<li><a href="${escapeHtml(href)}">${escapeHtml(title)}</a>${sentence}</li>`;
}

/** The "Linked from" section, or nothing for a page that no other links to. */
export function backlinksHtml(backlinks: readonly Backlink[], labels: BacklinksLabels): string {
  if (backlinks.length === 0) return '';
  const items = backlinks.map(itemHtml);
  const folded = items.splice(SHOWN_BACKLINKS);
  const summary = escapeHtml(formatLabel(labels.more, { n: folded.length }));
  const more =
    folded.length > 0
      ? `<details data-part="more"><summary>${summary}</summary><ul>${folded.join('')}</ul></details>`
      : '';
  const name = escapeHtml(labels.heading);
  return `<nav class="not-content" data-wayfinder="backlinks" data-pagefind-ignore="all" aria-label="${name}"><h2 data-part="heading">${name}</h2><ul data-part="list">${items.join('')}</ul>${more}</nav>`;
}
