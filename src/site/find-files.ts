import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';

/** The absolute paths of matching files under a folder, sorted, except hidden files and packages. */
export function findFiles(folder: string, pattern: RegExp): string[] {
  return globSync('**', { cwd: folder, ignore: ['**/node_modules/**'] })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => resolve(folder, path));
}
