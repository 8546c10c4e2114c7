import { findField, type Field } from './field.ts';

const WIDTH = 80;
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff]/u;
// What YAML 1.1 or 1.2 would read as something other than text.
const TYPED =
  /^(?:|~|=|<<|null|true|false|y|n|yes|no|on|off|[+-]?\.(?:inf|nan)|[+-]?[\d_.:]*(?:e[+-]?\d+)?|0[xob][\da-f_]+|\d{4}-\d\d?-\d\d?(?:[t\s]+\d\d?:.*)?)$/i;
const SYNTAX = /^(?:[\s"'#&*!|>%@`[\]{},]|[?:-](?:\s|$)|---|\+\+\+|\.\.\.)|:(?:\s|$)|\s#|\s$/;

const COMMENT = /^(?:[^"'#\n]* )?(# .*\n)/gm;

function writeScalar(text: string): string {
  if (TYPED.test(text) || UNPRINTABLE.test(text)) return JSON.stringify(text);
  return SYNTAX.test(text) ? `'${text.replaceAll("'", "''")}'` : text;
}

/** Breaks a long scalar where obsdconv does: at the first lone space past the 80th column. */
function fold(scalar: string, column: number): string {
  if (column + scalar.length <= WIDTH || scalar.startsWith('"')) return scalar;
  let lineStart = -column;
  return scalar.replace(/(?<=[^ '] ?)(?<! ) (?=[^ '])/g, (space, at: number) => {
    if (at - lineStart <= WIDTH) return space;
    lineStart = at - 1;
    return '\n  ';
  });
}

const writeItem = (item: string) => `- ${fold(writeScalar(item), 2)}\n`;

function writeValue(key: string, value: unknown): string {
  if (typeof value === 'string') return ` ${fold(writeScalar(value), key.length + 2)}\n`;
  if (value instanceof Date) return ` ${value.toISOString().replace('T00:00:00.000Z', '')}\n`;
  const isTexts = Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (isTexts && value.length > 0) return `\n${value.map(writeItem).join('')}`;
  return ` ${JSON.stringify(value)}\n`;
}

/** The fields with `key` set to `value`. The comments of a field that it replaces are kept. */
export function setField(fields: Field[], key: string, value: unknown): Field[] {
  const old = findField(fields, key);
  let comments = old?.comments ?? '';
  for (const [, each] of old?.yaml.matchAll(COMMENT) ?? []) comments += each;
  const spelled = typeof value === 'object' ? value : String(value);
  const yaml = writeValue(key, value);
  const field = { key, line: old?.line ?? 1, value, spelled, comments, yaml };
  return old ? fields.map((each) => (each === old ? field : each)) : [...fields, field];
}

/** Makes `key` the list `items`. Where that only adds to a list, its lines stay as they are. */
export function setList(fields: Field[], key: string, items: string[]): Field[] {
  const old = findField(fields, key);
  if (items.length === 0) return old ? withoutField(fields, key) : fields;
  const had = Array.isArray(old?.spelled) && old.yaml.includes('\n- ') ? old.spelled : undefined;
  if (!old || !had?.every((item, index) => item === items[index])) {
    return setField(fields, key, items);
  }
  if (items.length === had.length) return fields;
  const added = items.slice(had.length);
  const value = [...(old.value as unknown[]), ...added];
  const field = { ...old, value, spelled: items, yaml: old.yaml + added.map(writeItem).join('') };
  return fields.map((each) => (each === old ? field : each));
}

export const withoutField = (fields: Field[], key: string): Field[] =>
  fields.filter((field) => field.key !== key);

/** Numbers go by value, and before letters. */
const sortKey = (key: string) =>
  key.replace(/\d+/g, (digits) => digits.padStart(20, '0')).replace(/\p{L}/gu, '\x7f$&');

/** The whole block, keys in natural order; nothing if there are none. */
export function writeFrontMatter(fields: Field[]): string {
  if (fields.length === 0) return '';
  const sorted = fields.toSorted((a, b) => (sortKey(a.key) < sortKey(b.key) ? -1 : 1));
  let block = '---\n';
  for (const { comments, key, yaml } of sorted) {
    block += `${comments}${/^\w[\w-]*$/.test(key) ? key : writeScalar(key)}:${yaml}`;
  }
  return `${block}---\n`;
}
