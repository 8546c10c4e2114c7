import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Report } from '../../../core/diagnostic.ts';
import { looseNameKey, pathEndings } from '../../../core/note-name.ts';
import { cleanText } from '../../../core/text.ts';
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

export async function findOwnPages(run: Run): Promise<OwnPages> {
  const { srcDir, output, docsPath } = run.layout;
  const docsDir = srcDir === undefined ? output : join(srcDir, 'content/docs');
  const isOurs = ownsEntry(run);
  const ours = new Set<string>();
  for (const entry of readManifest(output, new Report()).values()) {
    if (isOurs(entry)) ours.add(docsPath ? `${docsPath}/${entry.path}` : entry.path);
  }

  const taken = new Set(run.options.siteConfig?.redirects.map(slugOfPath));
  for (const path of srcDir === undefined ? [] : listFiles(join(srcDir, 'pages'), ROUTE)) {
    if (!path.includes('[')) taken.add(slugOfPath(path.replace(ROUTE, '')));
  }

  const byName = new Map<string, string>();
  const byTitle = new Map<string, string>();
  const paths = listFiles(docsDir, PAGE).filter((path) => !ours.has(path));
  // The shallowest page wins a name, which also puts the default language before translations.
  for (const path of paths.sort((a, b) => a.split('/').length - b.split('/').length)) {
    const location = join(docsDir, path);
    const fields = await run.cache.get('own page', location, () => readFields(location));
    const stem = path.replace(PAGE, '');
    const slug =
      textOf(findField(fields, 'slug'))?.replace(/^\/|^index$|\/$/g, '') ?? slugOfPath(stem);
    taken.add(slug);
    if (booleanOf(findField(fields, 'draft') ?? { spelled: '' })) continue;
    const names = [stem, stem.replace(/\/index$/, '')].map(looseNameKey).flatMap(pathEndings);
    for (const name of names) if (!byName.has(name)) byName.set(name, slug);
    const title = looseNameKey(textOf(findField(fields, 'title')) ?? '');
    if (!byTitle.has(title)) byTitle.set(title, slug);
  }

  return {
    has: (slug) => taken.has(slug),
    find(name) {
      const key = looseNameKey(name.replace(/^(?:\.{0,2}\/)+/, '').replace(PAGE, ''));
      return key ? (byName.get(key) ?? byTitle.get(key)) : undefined;
    },
  };
}

/** Astro makes no page of a file whose name starts with a dot or an underscore. */
function listFiles(folder: string, pattern: RegExp): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => pattern.test(path) && !/(?:^|\/)(?:\.|_[^/]*$)/.test(path))
      .sort();
  } catch {
    return [];
  }
}

/** Astro reports a page of its own that cannot be read. */
async function readFields(location: string) {
  try {
    const text = cleanText(readFileSync(location, 'utf8'));
    return (await readFrontMatter(text, location, new Report()))?.fields ?? [];
  } catch {
    return [];
  }
}
