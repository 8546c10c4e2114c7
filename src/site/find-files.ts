import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';

export const PAGE_ENDINGS = ['md', 'mdx', 'markdown', 'mdown', 'mkdn', 'mkd', 'mdwn'];

/** Markdown and MDX, in which our syntax works. */
export const PAGE_ENDING = new RegExp(`\\.(${PAGE_ENDINGS.join('|')})$`);

/** The same with Markdoc, whose pages can be linked to. */
export const CONTENT_ENDING = new RegExp(`\\.(${PAGE_ENDINGS.join('|')}|mdoc)$`);

/** The absolute paths of matching files under a folder, sorted, except hidden files and packages. */
export function findFiles(folder: string, pattern: RegExp): string[] {
  return globSync('**', { cwd: folder, ignore: ['**/node_modules/**'] })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => resolve(folder, path));
}
