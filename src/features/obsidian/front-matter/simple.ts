// Nearly all front matter is flat, and is read here. A full YAML parser would add about a third to
// the time that a vault takes to convert.
import type { Field } from './field.ts';
import { splitFields } from './split.ts';

type Pair = [value: unknown, spelled: unknown];

const PLAIN = /^[^\s"'#&*!|>%@`[\]{},?:-](?:[^:#\t]|:(?=\S)|(?<=\S)#)*$/;
const QUOTED = /^"[^"\\]*"$|^'[^']*'$/;
const INTEGER = /^(?:0|[1-9]\d{0,14})$/;
const DAY = /^[12]\d{3}-\d\d-\d\d$/;
const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
]);
// Whatever else YAML may take for a number, a date, a boolean or null.
const TYPED = /^(?:[+.\d][\da-fox.:_+ tz-]*|[+]?\.(?:inf|nan)|true|false|null|~)$/i;

function readScalar(text: string): Pair | undefined {
  if (QUOTED.test(text)) return [text.slice(1, -1), text.slice(1, -1)];
  if (text.length > 2000 || !PLAIN.test(text)) return undefined;
  if (!TYPED.test(text)) return [text, text];
  if (INTEGER.test(text)) return [Number(text), text];
  const value = DAY.test(text) ? new Date(text) : WORDS.get(text);
  return value === undefined || Number.isNaN(Number(value)) ? undefined : [value, text];
}

function readList(items: string[]): Pair | undefined {
  const pair: [unknown[], unknown[]] = [[], []];
  for (const item of items) {
    const scalar = readScalar(item);
    if (!scalar) return undefined;
    pair[0].push(scalar[0]);
    pair[1].push(scalar[1]);
  }
  return pair;
}

/** Reads a field's `yaml` if it is one scalar or a list of them, and leaves all else alone. */
function readSimpleValue(yaml: string): Pair | undefined {
  if (yaml === '\n') return [null, ''];
  if (yaml === ' []\n') return [[], []];
  const text = yaml.slice(0, -1);
  if (text.startsWith('\n- ')) {
    const items = text.slice(3).split('\n- ');
    return items.some((item) => /\n|\s$/.test(item)) ? undefined : readList(items);
  }
  return /^[ \t]/.test(text) && !/\n|[^\S ]$/.test(text) ? readScalar(text.trim()) : undefined;
}

/** Returns nothing unless every field is simple. */
export function readSimpleFields(yaml: string, firstLine: number): Field[] | undefined {
  const raw = splitFields(yaml, firstLine);
  if (!raw || new Set(raw.map(({ key }) => key)).size < raw.length) return undefined;
  const fields: Field[] = [];
  for (const { key, line, comments, yaml } of raw) {
    const pair = key === '<<' ? undefined : readSimpleValue(yaml);
    if (!pair) return undefined;
    fields.push({ key, line, comments, yaml, value: pair[0], spelled: pair[1] });
  }
  return fields;
}
