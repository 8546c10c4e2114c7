import type { DataEntry } from '../../core/data-node.ts';
import { quote, type Position } from '../../core/diagnostic.ts';
import { readFields } from '../../core/fields.ts';

/**
 * `readFields`, with a better message for `{ label: Unplug it, then wait }`. Inside braces a comma
 * ends the text, and YAML takes the rest for a key without a value.
 */
export const readYamlFields: typeof readFields = (node, schema, options) => {
  if (node.kind !== 'map' || node.object) return readFields(node, schema, options);
  const entries: DataEntry[] = [];
  const cutOff = new Map<DataEntry, DataEntry[]>();
  for (const entry of node.entries) {
    const last = entries.at(-1);
    const isRest =
      last?.value.kind === 'text' &&
      entry.value.kind === 'empty' &&
      entry.at.line === last.value.at.line &&
      !Object.hasOwn(schema.shape, entry.key);
    if (isRest) cutOff.get(last)?.push(entry);
    else cutOff.set(entries[entries.push(entry) - 1] as DataEntry, []);
  }
  for (const [{ key, value }, rest] of cutOff) {
    if (!rest[0] || value.kind !== 'text') continue;
    const lost = rest.map((each) => each.key).join(', ');
    options.report.warn(
      rest[0].at,
      'unknown-field',
      `Inside braces a comma ends the text, so ${quote(lost)} is read as a field and ignored.`,
      `Put the text in quotes: ${key}: ${quote(`${value.value}, ${lost}`)}`,
    );
  }
  return readFields({ ...node, entries }, schema, options);
};

/** Finds where a value's text starts: after `|` or `>`, that is the next line. */
export function createTextLocator(yaml: string, origin: Position): (value: Position) => Position {
  let lines: string[] | undefined;
  return (at) => {
    lines ??= yaml.split('\n');
    const index = at.line - origin.line;
    if (!/[|>]/.test(lines[index]?.[at.column - origin.column] ?? '')) return at;
    const indent = Math.max(0, lines[index + 1]?.search(/\S/) ?? 0);
    return { ...at, line: at.line + 1, column: origin.column + indent };
  };
}
