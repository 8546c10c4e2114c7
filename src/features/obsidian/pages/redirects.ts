import { slug } from 'github-slugger';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { aliasesOf, findField } from '../front-matter/field.ts';
import { folderOf } from '../paths.ts';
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
        .filter((part) => slug(part) !== '')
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
