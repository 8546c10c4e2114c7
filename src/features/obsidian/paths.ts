import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { projectPath } from '../../core/project-file.ts';

/** Resolves symbolic links in as much of a path as exists. */
export function realPath(path: string): string {
  const full = resolve(path);
  if (existsSync(full)) return realpathSync.native(full);
  return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
}

/** How a message names a file. */
export const displayPath = (file: string): string => projectPath(process.cwd(), file) || '.';

export const isNote = (path: string): boolean => /\.md$/i.test(path);
export const withoutMd = (path: string): string => (isNote(path) ? path.slice(0, -3) : path);
export const lastSegment = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const extensionOf = (path: string): string =>
  /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

const KINDS = {
  image: 'png jpg jpeg webp avif gif svg bmp ico apng',
  audio: 'mp3 wav m4a ogg oga opus flac aac 3gp',
  video: 'mp4 webm ogv mov mkv m4v',
  pdf: 'pdf',
};

export type FileKind = keyof typeof KINDS | 'other';

export function kindOf(path: string): FileKind {
  const extension = extensionOf(path);
  const found = Object.entries(KINDS).find(([, list]) => list.split(' ').includes(extension));
  return (found?.[0] as FileKind | undefined) ?? 'other';
}
