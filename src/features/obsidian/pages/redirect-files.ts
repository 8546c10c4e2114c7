import { escapeHtml } from '../../../core/escape.ts';
import type { Output, Run } from '../run.ts';
import type { Page, Site } from './page.ts';

/**
 * The command cannot add redirects to the site's config. So that a permalink breaks no link, the
 * note's former URL gets a small page in the public folder that forwards readers.
 */
export function writeRedirectFiles(pages: Page[], site: Site, { options, layout }: Run): Output[] {
  if (options.siteConfig || layout.publicDir === undefined) return [];
  return pages.flatMap(({ place: { slug, formerSlug }, note }) => {
    if (formerSlug === undefined || site.ownPages.has(formerSlug)) return [];
    const url = escapeHtml(site.urls.page(slug, formerSlug));
    const html = `<!doctype html><meta charset="utf-8"><title>${url}</title><meta name="robots" content="noindex"><meta http-equiv="refresh" content="0;url=${url}"><a href="${url}">${url}</a>\n`;
    const ending = options.urlEnding === '.html' ? '.html' : '/index.html';
    const path = formerSlug ? formerSlug + ending : 'index.html';
    return {
      root: 'public',
      path,
      source: note,
      content: Buffer.from(html),
      isGenerated: true,
    };
  });
}
