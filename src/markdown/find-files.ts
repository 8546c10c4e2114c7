import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PAGE_ENDINGS } from '../features/links/options.ts';

export const PAGE_ENDING = new RegExp(`\\.(${PAGE_ENDINGS.join('|')})$`);

/** The files under a folder whose names match, in a fixed order, less hidden ones and packages. */
export function findFiles(folder: string, pattern: RegExp, above: string[] = []): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  // A symbolic link may lead back to a folder above it.
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
      if (kind?.isDirectory()) return findFiles(path, pattern, [...above, real]);
      return kind?.isFile() && pattern.test(entry.name) ? [path] : [];
    });
}
