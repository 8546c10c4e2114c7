import { slug } from 'github-slugger';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { aliasesOf, findField } from '../front-matter/field.ts';
import { folderOf } from '../paths.ts';
import type { Output, Run } from '../run.ts';
import type { Page, Site } from './page.ts';
import { slugOfPath } from './places.ts';

/** Leads to a note from the URL that it would have under an alias, or without its permalink. */
export function findRedirects(pages: Page[], site: Site, report: Report) {
  const owners = new Map(pages.map((page) => [page.place.slug, page]));
  const redirects: Record<string, string> = {};
  function add(from: string, page: Page): void {
    owners.set(from, page);
    // A redirect must not hide a page that the site has of its own.
    if (!site.ownPages.has(from))
      redirects[`/${from}`] = page.url ?? site.urls.page(page.place.slug, from);
  }

  for (const page of pages) {
    if (page.place.formerSlug !== undefined) add(page.place.formerSlug, page);
  }
  for (const page of pages) {
    const { fields, file, path } = page.note;
    const field = findField(fields, 'aliases');
    for (const alias of aliasesOf(field)) {
      const name = alias
        .normalize('NFC')
        .split('/')
        .filter((segment) => slug(segment) !== '')
        .join('/');
      if (name === '' || name.length > 200) continue;
      const from = slugOfPath(`${site.docsPath}/${folderOf(page.place.path)}${name}`);
      const owner = owners.get(from);
      if (!owner) add(from, page);
      else if (owner !== page) {
        const message = `The alias ${quote(alias)} of "${path}" gets no redirect, because its URL already leads to "${owner.note.path}".`;
        const at = { file, line: field?.line ?? 1, column: 1 };
        report.warn(at, 'alias-collision', message, 'Change or remove the alias.');
      }
    }
  }
  return redirects;
}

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
