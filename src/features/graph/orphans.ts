import type { Report } from '../../core/diagnostic.ts';
import { startOf } from '../../core/position.ts';
import { linksFrom, type PageLinks } from '../../site/link-graph.ts';
import type { Page } from '../../site/page.ts';
import type { Site } from '../../site/site.ts';
import { connect } from './network.ts';

/** Warns of each page that no other links to. Private pages count here, as nothing is published. */
export async function reportOrphans(site: Site, files: Set<string>, report: Report): Promise<void> {
  const links = new Map<Page, PageLinks>();
  for (const page of site.pages.index.pages) links.set(page, await linksFrom(site, page));
  const linked = new Set<Page>();
  for (const { page, incoming } of connect(site, links).values())
    if (incoming.size > 0) linked.add(page);

  for (const page of links.keys()) {
    // Readers reach the home page and the 404 page without a link.
    if (linked.has(page) || !files.has(page.file) || ['', '404'].includes(page.slug)) continue;
    const hint = 'Link to it from a related page. The sidebar does not count.';
    report.warn(startOf(page.file), 'orphan-page', 'No other page links to this page.', hint);
  }
}
