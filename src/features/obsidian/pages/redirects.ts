import { slug } from 'github-slugger';
import { quote, type Report } from '../../../core/diagnostic.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { aliasesOf, findField } from '../front-matter/field.ts';
import { folderOf, withoutMd } from '../paths.ts';
import type { Output, Run } from '../run.ts';
import type { Page, Site } from './page.ts';
import { slugOfPath } from './places.ts';

interface Redirect {
  /** The slug that leads to the page. */
  from: string;
  page: Page;
  /** Whether the note once had this URL, so that other sites may link to it. */
  isFormerUrl: boolean;
  alias?: string;
  /** Whether the alias was read from the note's own folder. */
  isBeside?: boolean;
}

/** Leads to a note from the URL that it would have under an alias, or without its permalink. */
export function findRedirects(pages: Page[], site: Site, report: Report): Redirect[] {
  const owners = new Map(pages.map((page) => [page.place.slug, page]));
  const moved = pages.flatMap((page): Redirect[] => {
    const from = page.place.formerSlug;
    return from === undefined ? [] : [{ from, page, isFormerUrl: true }];
  });
  const aliases = pages.flatMap((page) => redirectsOfAliases(page, site));
  // A folder keeps its page, and an alias from the vault's root takes only a URL that is left.
  const folders = new Set(pages.flatMap(({ place }) => foldersAbove(site, place.path)));
  const beside = aliases.filter(({ isBeside }) => isBeside);
  const fromRoot = aliases.filter(({ isBeside, from }) => !isBeside && !folders.has(from));

  return [...moved, ...beside, ...fromRoot].filter(({ from, page, alias }) => {
    const owner = owners.get(from);
    if (owner === page) return false;
    if (!owner && !site.options.siteConfig?.isTagPage?.(from)) {
      owners.set(from, page);
      // A redirect must not hide a page that the site has of its own.
      return !site.ownPages.has(from);
    }
    const { fields, file, path } = page.note;
    const what = alias === undefined ? 'The former URL' : `The alias ${quote(alias)}`;
    const cause = owner ? `already leads to "${owner.note.path}"` : 'is among the tag pages';
    const message = `${what} of "${path}" gets no redirect, because ${quote(`/${from}/`)} ${cause}.`;
    const line = findField(fields, alias === undefined ? 'permalink' : 'aliases')?.line ?? 1;
    const hint = alias === undefined ? 'Rename the note.' : 'Change or remove the alias.';
    report.warn({ file, line, column: 1 }, 'alias-collision', message, hint);
    return false;
  });
}

const foldersAbove = ({ docsPath }: Site, path: string): string[] =>
  Array.from(path.matchAll(/^|\//g), ({ index }) =>
    slugOfPath(`${docsPath}/${path.slice(0, index)}`),
  );

/** An alias names a file beside its note. As in Obsidian Publish, a path also starts at the vault's root. */
function redirectsOfAliases(page: Page, { docsPath }: Site): Redirect[] {
  const { fields, path, targetPath = path } = page.note;
  // If only one folder of the vault is published, URLs start below that folder.
  const published = path.slice(0, -targetPath.length).normalize('NFC').toLowerCase();
  return aliasesOf(findField(fields, 'aliases')).flatMap((alias) => {
    const name = alias
      .normalize('NFC')
      .split('/')
      .filter((segment) => slug(segment) !== '')
      .join('/');
    if (name === '' || name.length > 200) return [];
    const beside = slugOfPath(`${docsPath}/${folderOf(page.place.path)}${name}`);
    const below = name.toLowerCase().startsWith(published) ? name.slice(published.length) : name;
    const fromRoot = alias.includes('/')
      ? slugOfPath(`${docsPath}/${withoutMd(below)}`)
      : undefined;
    return [...new Set([beside, fromRoot ?? beside])].map((from) => ({
      from,
      page,
      alias,
      isBeside: from === beside,
      isFormerUrl: from === fromRoot,
    }));
  });
}

/** The URL that each path below the site's base leads to. */
export const toUrls = (redirects: Redirect[], { urls }: Site): Record<string, string> =>
  Object.fromEntries(
    redirects.map(({ from, page }) => [`/${from}`, urls.page(page.place.slug, from)]),
  );

/**
 * The command cannot add redirects to the site's config. So that moving a note breaks no link, its
 * former URL gets a small page in the public folder that forwards readers.
 */
export function writeRedirectFiles(
  redirects: Redirect[],
  site: Site,
  { options, layout }: Run,
): Output[] {
  if (options.siteConfig || layout.publicDir === undefined) return [];
  return redirects.flatMap(({ from, page: { place, note }, isFormerUrl }) => {
    if (!isFormerUrl) return [];
    const url = escapeHtml(site.urls.page(place.slug, from));
    const html = `<!doctype html><meta charset="utf-8"><title>${url}</title><meta name="robots" content="noindex"><meta http-equiv="refresh" content="0;url=${url}"><a href="${url}">${url}</a>\n`;
    const ending = options.urlEnding === '.html' ? '.html' : '/index.html';
    const path = from ? from + ending : 'index.html';
    return {
      root: 'public',
      path,
      source: note,
      content: Buffer.from(html),
      isGenerated: true,
    };
  });
}
