import { escapeHtml } from '../../../core/escape.ts';

// A page's HTML is edited in place rather than written anew, so whatever we leave alone stays as it is.

/** Replaces the HTML between two offsets. */
export type Edit = [start: number, end: number, html: string];

export function applyEdits(html: string, edits: Edit[]): string {
  let [output, copied] = ['', 0];
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    output += html.slice(copied, start) + replacement;
    copied = end;
  }
  return output + html.slice(copied);
}

export function startTag(name: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeHtml(value)}"`,
  );
  return `<${name}${written.join('')}>`;
}
