import { slug } from 'github-slugger';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { aliasesOf, findField } from '../front-matter/field.ts';
import { folderOf } from '../paths.ts';
import type { Page } from './page.ts';
import { slugOfPath } from './places.ts';
import type { Urls } from './urls.ts';

/** An alias leads from the URL that its note would have under that name. */
export function findRedirects(pages: Page[], folder: string, urls: Urls, report: Report) {
  const owners = new Map(pages.map((page) => [page.place.slug, page]));
  const redirects: Record<string, string> = {};
  for (const page of pages) {
    const { fields, file } = page.outline.scanned.note;
    const field = findField(fields, 'aliases');
    for (const alias of aliasesOf(field)) {
      const name = alias
        .normalize('NFC')
        .split('/')
        .filter((part) => slug(part) !== '')
        .join('/');
      if (name === '' || name.length > 200) continue;
      const from = slugOfPath(`${folder}/${folderOf(page.place.path)}${name}`);
      const owner = owners.get(from);
      if (!owner) {
        owners.set(from, page);
        redirects[`/${from}`] = urls.page(page.place.slug, from);
      } else if (owner !== page) {
        const message = `The alias ${quote(alias)} gets no redirect: its URL belongs to ${quote(owner.outline.title)}.`;
        const at = { file, line: field?.line ?? 1, column: 1 };
        report.warn(at, 'alias-collision', message, 'Change or remove the alias.');
      }
    }
  }
  return redirects;
}
