import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Report } from '../../../core/diagnostic.ts';
import { projectPath } from '../../../core/project-file.ts';
import { cleanText } from '../../../core/text.ts';
import { findFiles } from '../../../site/find-files.ts';
import { NameIndex } from '../../../site/name-index.ts';
import { routeOfId, withoutIndex } from '../../../site/routes.ts';
import { booleanOf, findField, textOf } from '../front-matter/field.ts';
import { readFrontMatter } from '../front-matter/read.ts';
import { readManifest } from '../output/manifest.ts';
import { ownsEntry } from '../output/stale.ts';
import type { Run } from '../run.ts';
import { slugOfPath } from './places.ts';

const PAGE = /\.(?:mdx?|mdoc|markdown)$/;
const ROUTE = /\.(?:astro|mdx?|html)$/;

/** The pages that the site has apart from the vault. Notes may link to them, and must not hide them. */
export interface OwnPages {
  has(slug: string): boolean;
  /** The slug of the page with this file name, path or title. */
  find(name: string): string | undefined;
}

export function findOwnPages(run: Run): OwnPages {
  const { srcDir, output, docsPath } = run.layout;
  const docsDir = srcDir === undefined ? output : join(srcDir, 'content/docs');
  const entries = [...readManifest(output, new Report()).values()].filter(ownsEntry(run));
  const ours = new Set(entries.map(({ path }) => (docsPath ? `${docsPath}/${path}` : path)));

  const taken = new Set(run.options.siteConfig?.redirects.map(slugOfPath));
  for (const file of srcDir === undefined ? [] : listFiles(join(srcDir, 'pages'), ROUTE)) {
    if (!file.includes('[')) taken.add(slugOfPath(file.replace(ROUTE, '')));
  }

  const pages = [];
  for (const file of listFiles(docsDir, PAGE)) {
    if (ours.has(file)) continue;
    const location = join(docsDir, file);
    const fields = run.cache.get('own page', location, () => readFields(location));
    const path = file.replace(PAGE, '');
    const slug = routeOfId(textOf(findField(fields, 'slug')) ?? slugOfPath(path));
    taken.add(slug);
    if (booleanOf(findField(fields, 'draft') ?? { spelled: '' })) continue;
    pages.push({ file, path, slug, title: textOf(findField(fields, 'title')) });
  }

  const index = new NameIndex(pages, ({ path, title }) => ({
    paths: [path, withoutIndex(path)].filter(Boolean),
    titles: () => (title ? [title] : []),
  }));
  return {
    has: (slug) => taken.has(slug),
    find: (name) =>
      index.find(name.replace(/^(?:\.{0,2}\/)+/, '').replace(PAGE, ''), '')?.items[0]?.slug,
  };
}

/** Astro makes no page of a file whose name starts with an underscore. */
function listFiles(folder: string, pattern: RegExp): string[] {
  return findFiles(folder, pattern)
    .map((file) => projectPath(folder, file))
    .filter((path) => !/(?:^|\/)_[^/]*$/.test(path));
}

/** Astro itself reports a page that cannot be read. */
function readFields(location: string) {
  try {
    const text = cleanText(readFileSync(location, 'utf8'));
    return readFrontMatter(text, location, new Report())?.fields ?? [];
  } catch {
    return [];
  }
}
