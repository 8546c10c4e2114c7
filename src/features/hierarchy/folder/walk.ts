import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../../core/limits.ts';
import { isInside } from '../../../core/project-file.ts';
import type { HierarchyItem } from '../model.ts';
import { isIgnored, readGitignore, type Rules } from './ignore-rules.ts';

export interface WalkOptions {
  /** The real path of the project's root. */
  root: string;
  depth: number;
  /** The `.gitignore` files above the folder. */
  inherited: Rules[];
  /** The fence's own patterns, which no `.gitignore` can override. */
  excluded: Rules;
}

export interface Listing {
  items: HierarchyItem[];
  /** Past the limit of items, the walk stops. */
  count: number;
  /** Symlinks that were left out because they lead to nothing in the project. */
  strayLinks: string[];
}

// A fixed language gives the same order on every machine.
const collator = new Intl.Collator('en', { numeric: true });
const isFolder = ({ name }: HierarchyItem) => name.endsWith('/');
const inOrder = (a: HierarchyItem, b: HierarchyItem) =>
  Number(isFolder(b)) - Number(isFolder(a)) ||
  collator.compare(a.name.replace(/\/$/, ''), b.name.replace(/\/$/, ''));

/** Lists a folder. Folders come first and end in a slash. A symlink is named, but not followed. */
export function walk(start: string, { root, depth, inherited, excluded }: WalkOptions): Listing {
  const strayLinks: string[] = [];
  let count = 0;

  function list(folder: string, outer: Rules[], level: number): HierarchyItem[] {
    const rules = [...outer, ...readGitignore(folder)];
    const items: HierarchyItem[] = [];
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (count > LIMITS.nodes) break;
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? existsSync(path) && statSync(path) : entry;
      const isDirectory = target && target.isDirectory();
      if (isIgnored(path, isDirectory, rules) || isIgnored(path, isDirectory, [excluded])) continue;
      if (!target || (entry.isSymbolicLink() && !isInside(root, realpathSync(path)))) {
        strayLinks.push(path);
        continue;
      }
      count++;
      const name = entry.name.normalize('NFC') + (isDirectory ? '/' : '');
      const children = entry.isDirectory() && level < depth ? list(path, rules, level + 1) : [];
      items.push(children.length > 0 ? { name, children } : { name });
    }
    return items.sort(inOrder);
  }

  return { items: list(start, inherited, 1), count, strayLinks };
}
