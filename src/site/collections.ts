import { basename, join, posix } from 'node:path';
import { CONTENT_ENDING } from '../core/content-ending.ts';
import { slugPath } from '../core/note-name.ts';
import { projectPath } from '../core/project-file.ts';
import { findFiles } from './find-files.ts';
import type { SiteOptions } from './options.ts';
import type { SiteSettings } from './settings.ts';

const DYNAMIC_ROUTE = /\[(?:\.\.\.)?(?:id|slug)\]((?:[/\\]index)?\.astro)$/;

/**
 * The URL pattern of each collection whose URLs we know: Starlight's docs, those in the options,
 * and those with a route of their own name, such as `src/pages/blog/[id].astro`.
 */
export function collectionPatterns(
  { srcDir, hasStarlight }: SiteSettings,
  { collections }: SiteOptions,
): Map<string, string> {
  const pagesDir = join(srcDir, 'pages');
  const patterns = new Map<string, string>();
  for (const file of findFiles(pagesDir, DYNAMIC_ROUTE)) {
    const folder = projectPath(pagesDir, file).replace(DYNAMIC_ROUTE, '');
    const name = posix.basename(folder);
    // The shortest is the one without a locale's prefix.
    const known = patterns.get(name);
    const pattern = `/${folder}[id]`;
    if (name && !folder.includes('[') && (!known || pattern.length < known.length))
      patterns.set(name, pattern);
  }
  if (hasStarlight) patterns.set('docs', '/[id]');
  return new Map([...patterns, ...Object.entries(collections ?? {})]);
}

export const withoutEnding = (file: string): string => file.replace(CONTENT_ENDING, '');

/** The id that Astro's glob loader gives a file, from its path in the collection's folder. */
export const defaultId = (path: string): string =>
  slugPath(withoutEnding(path)).replace(/\/index$/, '');

/** The content files of a folder. Astro and Starlight skip those that start with an underscore. */
export const contentFilesIn = (folder: string): string[] =>
  findFiles(folder, CONTENT_ENDING).filter((path) => !basename(path).startsWith('_'));
