import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { projectPath } from '../core/project-file.ts';
import type { SiteSettings } from './settings.ts';

// starlight-versions archives a version by copying the docs into a folder of that version's name.

/** The archived versions. The plugin writes a JSON file for each. */
export function findVersions(srcDir: string, pluginNames: string[]): string[] {
  const folder = join(srcDir, 'content', 'versions');
  const hasPlugin = pluginNames.some((name) => name.startsWith('starlight-versions'));
  if (!hasPlugin || !existsSync(folder)) return [];
  return readdirSync(folder).flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? []);
}

/** The version that a page's `path` starts with. The current version is the empty string. */
export function versionOf(path: string, versions: readonly string[]): string {
  const [first = ''] = path.split('/', 1);
  return versions.includes(first) ? first : '';
}

/** For a file in an archive, the file that it was copied from. Both are paths from the root. */
export function originalOf(file: string, settings: SiteSettings): string | undefined {
  const { root, docsDir, routing, versions } = settings;
  if (!versions?.length) return undefined;
  const docs = projectPath(root, docsDir);
  const segments = posix.relative(docs, file).split('/');
  const at = routing.locales.includes(segments[0] ?? '') ? 1 : 0;
  return versions.includes(segments[at] ?? '')
    ? posix.join(docs, ...segments.toSpliced(at, 1))
    : undefined;
}
