import { escapeHtml } from '../../../core/escape.ts';
import { fillAttribute, isAddress, namesIn } from '../placeholders.ts';
import type { Insertions, Templates } from '../placeholders.ts';

// Rendered HTML is edited in place rather than written anew, so whatever we leave alone stays as it is.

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

/** Fills an element's attributes, and keeps their templates in `data-slots` for the browser. */
export function slotAttributes(
  written: Templates,
  typedNames: Set<string>,
  insertions: Insertions,
) {
  const filled: Record<string, string | undefined> = {};
  const templates: Templates = {};
  for (const [name, template] of Object.entries(written)) {
    // A typed value may be a secret, so it must never be sent anywhere.
    const isLeak = isAddress(name) && namesIn(template).some((each) => typedNames.has(each));
    filled[name] = isLeak ? undefined : fillAttribute(name, template, insertions);
    if (!isLeak) templates[name] = template;
  }
  if (Object.keys(templates).length > 0) filled['data-slots'] = JSON.stringify(templates);
  return filled;
}
