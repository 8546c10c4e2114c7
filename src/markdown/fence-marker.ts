import { escapeHtml, scriptJson } from '../core/escape.ts';
import type { Fence } from './fence.ts';

// Astro caches a page's Markdown, so a fence is only marked there, and compiled when the page
// renders. A page's own text cannot forge a marker, as it does not know the site's secret.

/** Between the comments is what shows where nothing swaps the marker, as in a feed. */
export function fenceMarker(fence: Fence, secret: string): string {
  const fallback = fence.text.trim() && `<pre>${escapeHtml(fence.text)}</pre>`;
  return `<!--${secret}${scriptJson(fence)}-->${fallback}<!--/${secret}-->`;
}

/** Cuts HTML into its plain stretches and the fences between them. */
export function splitAtFences(html: string, secret: string): (string | Fence)[] {
  const marker = new RegExp(`<!--${secret}(\\{[^>]*\\})-->[^]*?<!--/${secret}-->`);
  return html.split(marker).map((part, index) => (index % 2 ? (JSON.parse(part) as Fence) : part));
}
