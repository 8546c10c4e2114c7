import { printable } from '../../core/escape.ts';
import { plainText } from '../../core/inline.ts';
import type { Hierarchy, HierarchyItem } from './model.ts';

/** The hierarchy in box-drawing characters, as the `tree` command prints a folder. */
export function hierarchyToText({ items }: Hierarchy): string {
  const lines = items.flatMap((root) => [caption(root), ...branchLines(root, '')]);
  return `${lines.join('\n')}\n`;
}

function branchLines({ children = [] }: HierarchyItem, margin: string): string[] {
  return children.flatMap((child, index) => {
    const isLast = index === children.length - 1;
    const line = child.ellipsis ? '┄┄' : '──';
    return [
      `${margin}${isLast ? '└' : '├'}${line} ${caption(child)}`,
      ...branchLines(child, margin + (isLast ? '    ' : '│   ')),
    ];
  });
}

const caption = ({ name, description }: HierarchyItem) =>
  printable(description ? `${name}  # ${plainText(description)}` : name);
