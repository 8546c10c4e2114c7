import { quote, type Report } from '../../../core/diagnostic.ts';
import { booleanOf, findField, type Field } from '../front-matter/field.ts';
import type { Settings } from '../settings.ts';

/** Whether a note is published. If that is unclear, it stays private and gets an error. */
export function isSelected(
  fields: Field[],
  file: string,
  { pub, starlight, filter }: Settings,
  report: Report,
): boolean {
  function read(field: Field | undefined): boolean | undefined {
    // Obsidian writes a checkbox that was never ticked as an empty property.
    if (!field || field.value === null) return undefined;
    const value = booleanOf(field);
    if (value !== undefined) return value;
    const found = typeof field.spelled === 'string' ? quote(field.spelled) : 'a list or a map';
    const message = `${quote(field.key)} decides whether this note is published, but is ${found}.`;
    const at = { file, line: field.line, column: 1 };
    report.error(at, 'not-a-boolean', message, 'Set it to true or false.');
    return undefined;
  }
  const property = (key: string) => read(findField(fields, key));
  // Obsidian's properties ignore letter case, so `Draft: true` has to keep a note out too.
  const says = (key: string, value: boolean) =>
    fields.some((field) => field.key.toLowerCase() === key && read(field) === value);

  const optsOut = () => says('publish', false) || says('dg-publish', false) || says('draft', true);
  if (starlight && optsOut()) return false;
  if (pub) {
    const draft = property('draft');
    const optsIn = draft === undefined ? property('publish') === true : !draft;
    if (!optsIn || says('draft', true)) return false;
  }
  if (filter) {
    const values = new Map(filter.keys.map((key) => [key, property(key)]));
    if (!filter.test((key) => values.get(key) === true)) return false;
  }
  return !report.failed;
}
