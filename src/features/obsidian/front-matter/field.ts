/** One top-level key of front matter. It carries its own text, so that nothing is respelled. */
export interface Field {
  key: string;
  /** The line of the key in its file. */
  line: number;
  value: unknown;
  /** The same with every scalar as the text that was written: `010` is not 10 here. */
  spelled: unknown;
  /** The comments above the key, each with its line feed. */
  comments: string;
  /** All that follows the key's colon, up to and with the last line feed. */
  yaml: string;
}

export const findField = (fields: Field[], key: string): Field | undefined =>
  fields.find((field) => field.key === key);

/** A field's text, if it is a scalar and not blank. */
export function textOf(field: Field | undefined): string | undefined {
  const isText = typeof field?.spelled === 'string' && field.value !== null;
  return (isText && String(field.spelled).trim()) || undefined;
}

/** The texts of a list. A scalar is a list too, as Obsidian has it: `a, b`. */
function itemsOf(field: Field | undefined, separator: RegExp): string[] {
  if (!field) return [];
  const { spelled } = field;
  let items: unknown[] = Array.isArray(spelled) ? spelled : (textOf(field)?.split(separator) ?? []);
  if (items.some(Array.isArray)) items = items.flat(2);
  return items.map((item) => (typeof item === 'string' ? item.trim() : '')).filter(Boolean);
}

export const withoutHash = (tag: string): string => (tag.startsWith('#') ? tag.slice(1) : tag);

export const tagsOf = (field: Field | undefined): string[] => itemsOf(field, /[\s,]+/);
export const aliasesOf = (field: Field | undefined): string[] => itemsOf(field, /,/);

/** Reads `yes`, `no`, `on` and `off` too, as obsdconv does, and any of them in quotes. */
export function booleanOf({ spelled }: Pick<Field, 'spelled'>): boolean | undefined {
  if (typeof spelled !== 'string') return undefined;
  if (/^\s*(true|yes|on)\s*$/i.test(spelled)) return true;
  return /^\s*(false|no|off)\s*$/i.test(spelled) ? false : undefined;
}
