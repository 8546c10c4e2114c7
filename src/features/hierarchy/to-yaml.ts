import { markdownText } from '../../core/inline.ts';
import { looksLikeEllipsis, META, type Hierarchy, type HierarchyItem } from './model.ts';

const INDENT = '  ';
// YAML's limit for a key that has no "?" before it.
const LONGEST_KEY = 1024;

/** The hierarchy in the YAML format. It is written by line, as a map cannot repeat `"..."`. */
export function hierarchyToYaml({ id, scope, hierarchyType, items }: Hierarchy): string {
  const type = hierarchyType === 'generic' ? undefined : hierarchyType;
  const lines = [...metaLines({ id, scope, type }, ''), ...itemLines(items, '')];
  return `${lines.join('\n')}\n`;
}

function itemLines(items: HierarchyItem[], margin: string): string[] {
  return items.flatMap(({ name, description, link, ellipsis, highlight, kind, children }) => {
    const key = JSON.stringify(name);
    const meta = {
      description: description && markdownText(description),
      link,
      ellipsis: ellipsis ?? (looksLikeEllipsis(name) && !children ? false : undefined),
      highlight,
      kind,
    };
    return [
      key.length < LONGEST_KEY ? `${margin}${key}:` : `${margin}? ${key}\n${margin}:`,
      ...metaLines(meta, margin + INDENT),
      ...itemLines(children ?? [], margin + INDENT),
    ];
  });
}

function metaLines(fields: Record<string, string | boolean | undefined>, margin: string): string[] {
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${margin}${INDENT}${key}: ${JSON.stringify(value)}`);
  return lines.length > 0 ? [`${margin}${META}:`, ...lines] : [];
}
