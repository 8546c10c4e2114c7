import type { Report } from '../../../core/diagnostic.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Line } from './lines.ts';
import { createItem, describe, Outline, type OutlineItem } from './outline.ts';
import { readRows } from './rows.ts';

/** Reads one path on each line, as `git ls-files` and `find` print them. */
export function readPaths(lines: Line[], report: Report): Outline {
  const outline = new Outline(report);
  const paths = readRows(lines).map(({ item }) => item);
  const separator = paths.some(({ name }) => name.includes('/')) ? '/' : '\\';
  const byParent = new Map<OutlineItem | undefined, Map<string, OutlineItem>>();
  const unmarked: OutlineItem[] = [];

  function childOf(parent: OutlineItem | undefined, child: OutlineItem): OutlineItem {
    const siblings = byParent.get(parent) ?? new Map<string, OutlineItem>();
    const known = siblings.get(child.name);
    if (known) return known;
    byParent.set(parent, siblings.set(child.name, child));
    outline.addTo(parent, child);
    return child;
  }

  for (const { name: path, at, meta } of paths) {
    if (outline.isFull) break;
    const names = path.split(separator).filter((name) => name.trim() && name !== '.');
    if (path.startsWith(separator)) names[0] = separator + (names[0] ?? '');
    let item: OutlineItem | undefined;
    for (const name of names.slice(0, LIMITS.depth + 1)) item = childOf(item, createItem(name, at));
    if (!item) continue;
    if (meta.description) describe(item, meta.description.value, meta.description.at);
    if (path.endsWith(separator)) item.impliedKind = 'folder';
    else unmarked.push(item);
  }

  // `find` gives folders a line too, so there a path with nothing below it may be an empty folder.
  const listsOnlyFiles = unmarked.every(({ children }) => children.length === 0);
  if (listsOnlyFiles) for (const item of unmarked) item.impliedKind ??= 'file';
  return outline;
}
