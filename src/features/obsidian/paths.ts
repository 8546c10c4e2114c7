import { existsSync, realpathSync } from 'node:fs';
import nodePath, { basename, dirname, join, resolve } from 'node:path';

type Platform = Pick<typeof nodePath, 'relative' | 'sep' | 'isAbsolute'>;

/** Inside the converter every relative path has forward slashes, on Windows too. */
export function relativePath(from: string, to: string, path: Platform = nodePath): string {
  return path.relative(from, to).replaceAll(path.sep, '/');
}

/** Whether `file` is `folder` or lies below it. */
export function isWithin(folder: string, file: string, path: Platform = nodePath): boolean {
  const relative = relativePath(folder, file, path);
  return !/^\.\.(\/|$)/.test(relative) && !path.isAbsolute(relative);
}

/** Resolves symbolic links in as much of a path as exists. */
export function realPath(path: string): string {
  const full = resolve(path);
  if (existsSync(full)) return realpathSync.native(full);
  return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
}

/** How a message names a file. */
export const displayPath = (file: string): string => relativePath(process.cwd(), file) || '.';

export const isNote = (path: string): boolean => /\.md$/i.test(path);
export const withoutMd = (path: string): string => (isNote(path) ? path.slice(0, -3) : path);
export const lastSegment = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const extensionOf = (path: string): string =>
  /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
