import { escapeHtml } from '../../../core/escape.ts';
import { findField } from '../front-matter/field.ts';
import { setField, writeFrontMatter } from '../front-matter/write.ts';
import type { Output } from '../run.ts';
import type { VaultFile } from '../vault/walk.ts';
import type { Page, Site } from './page.ts';
import { createNamer, slugOfPath } from './places.ts';

interface Folder {
  /** Below the output folder. It ends in a slash, unless it is empty. */
  path: string;
  title: string;
  slug: string;
  /** The note that messages about the folder's page name. */
  source: VaultFile;
  folders: Folder[];
  pages: Page[];
}

/** Lists the contents of each folder whose URL is free. Only published pages make a folder known. */
export function writeFolderPages(
  pages: Page[],
  site: Site,
  redirects: Record<string, string>,
): Output[] {
  const slugs = new Set(pages.map(({ place }) => place.slug));
  const paths = new Set(pages.map(({ place }) => place.path.toLowerCase().slice(0, -'.md'.length)));
  const nameFile = createNamer((path) => path.toLowerCase(), paths);
  return groupByFolder(pages, site)
    .filter(
      ({ slug }) => !slugs.has(slug) && !site.ownPages.has(slug) && !(`/${slug}` in redirects),
    )
    .map((folder) => {
      const path = nameFile(`${folder.path}index`);
      const properties = {
        title: folder.title,
        ...(path.endsWith('index') ? {} : { slug: folder.slug || 'index' }),
        // The sidebar already has a group for each folder below the top one.
        sidebar: folder.path ? { hidden: true } : { order: -1 },
        tableOfContents: false,
        pagefind: false,
        editUrl: false,
      };
      const fields = Object.entries(properties).flatMap(([key, value]) => setField([], key, value));
      const content = Buffer.from(`${writeFrontMatter(fields)}\n${listContents(folder, site)}\n`);
      return {
        root: 'output',
        path: `${path}.md`,
        source: folder.source,
        content,
        isGenerated: true,
      };
    });
}

function groupByFolder(pages: Page[], site: Site): Folder[] {
  const bySlug = new Map<string, Folder>();
  const byPath = new Map<string, Folder>();
  function folderAt(path: string, names: string[], source: VaultFile): Folder {
    let folder = byPath.get(path);
    if (folder) return folder;
    // Two folders may share a URL, as `C` and `C++` do.
    const slug = slugOfPath(`${site.docsPath}/${path}index`);
    folder = bySlug.get(slug);
    if (!folder) {
      const title = names.at(-1)?.normalize('NFC') ?? site.rootName;
      bySlug.set(slug, (folder = { path, title, slug, source, folders: [], pages: [] }));
      if (path)
        folderAt(path.replace(/[^/]+\/$/, ''), names.slice(0, -1), source).folders.push(folder);
    }
    byPath.set(path, folder);
    return folder;
  }

  for (const page of pages) {
    const { note } = page;
    const sidebar = findField(note.fields, 'sidebar')?.value as { hidden?: unknown } | undefined;
    if (sidebar?.hidden === true || page.isBehindLogin) continue;
    const names = (note.targetPath ?? note.path).split('/').slice(0, -1);
    folderAt(page.place.path.replace(/[^/]+$/, ''), names, note).pages.push(page);
  }
  return [...bySlug.values()];
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** The list is HTML, so that it does not count as a backlink on every page that it names. */
function listContents({ slug: from, folders, pages }: Folder, { urls }: Site): string {
  const items = (
    kind: string,
    entries: { title: string; slug: string; url?: string | undefined }[],
  ) =>
    entries
      .sort((a, b) => compare(a.title, b.title))
      .map(({ title, slug, url = urls.page(slug, from) }) => {
        const link = `<a href="${escapeHtml(url)}">${escapeHtml(title.replace(/\s+/g, ' '))}</a>`;
        return `<li class="wf-contents-${kind}">${link}</li>\n`;
      })
      .join('');
  // A note beside a folder of its name is that folder's page.
  const folderSlugs = new Set(folders.map(({ slug }) => slug));
  const notes = pages
    .map(({ title, place, url }) => ({ title, slug: place.slug, url }))
    .filter(({ slug }) => !folderSlugs.has(slug));
  return `<ul class="wf-contents">\n${items('folder', folders)}${items('note', notes)}</ul>`;
}
