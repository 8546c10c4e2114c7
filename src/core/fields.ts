import { z } from 'zod';
import type { DataEntry, DataList, DataMap, DataNode, DataText } from './data-node.ts';
import { quote, type Position, type Report } from './diagnostic.ts';
import { suggest } from './nearest.ts';

type NodeFor<Value> = Value extends readonly unknown[]
  ? DataList
  : Value extends object
    ? DataMap
    : DataText & { value: Value extends string ? Value : string };

/** The fields that were present and of the right kind. Each is still a node, with its position. */
export type Fields<Schema extends z.ZodObject> = {
  [Key in keyof z.output<Schema>]?: NodeFor<NonNullable<z.output<Schema>[Key]>>;
};

const KIND_NAMES = { text: 'text', map: 'a map of keys', list: 'a list', empty: 'nothing' };

/**
 * Checks one map against a schema, one level deep. It goes on past a bad field, where a whole-value
 * parse would stop, so that the checks across fields still run and all errors show at once.
 * `owner` names the map in messages, and `at` is where a missing field is reported.
 */
export function readFields<Schema extends z.ZodObject>(
  node: DataNode,
  schema: Schema,
  { owner, at = node.at, report }: { owner: string; at?: Position; report: Report },
): Fields<Schema> {
  const shape: Record<string, z.ZodType> = schema.shape;
  if (node.kind !== 'empty' && !expectKind(node, 'map', owner, report)) return {};

  const fields: Record<string, DataNode> = {};
  const present = new Set<string>();
  for (const { key, at: keyAt, value } of node.kind === 'map' ? uniqueEntries(node, report) : []) {
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (!field) {
      const message = `Unknown field ${quote(key)} in ${owner}; it is ignored.`;
      report.warn(keyAt, 'unknown-field', message, suggest(key, Object.keys(shape)));
    } else if (!isBlank(value)) {
      present.add(key);
      if (checkValue(value, field, key, report)) fields[key] = value;
    }
  }

  for (const [key, field] of Object.entries(shape)) {
    if (present.has(key) || field instanceof z.ZodOptional) continue;
    const hint = `Add ${quote(key)}. ${field.description ?? ''}`.trim();
    report.error(at, 'missing-field', `Missing ${quote(key)} in ${owner}.`, hint);
  }
  return fields as Fields<Schema>;
}

/** A map's entries, reporting each key that comes a second time. */
export function uniqueEntries(map: DataMap, report: Report): DataEntry[] {
  const first = new Map<string, DataEntry>();
  for (const entry of map.entries) {
    const earlier = first.get(entry.key);
    if (!earlier) first.set(entry.key, entry);
    else {
      const message = `Duplicate key ${quote(entry.key)}: it is already on line ${earlier.at.line}.`;
      report.error(entry.at, 'duplicate-key', message, 'Rename or remove one of them.');
    }
  }
  return [...first.values()];
}

export function expectKind<Kind extends DataNode['kind']>(
  node: DataNode,
  kind: Kind,
  name: string,
  report: Report,
): node is Extract<DataNode, { kind: Kind }> {
  if (node.kind === kind) return true;
  const found = node.kind === 'text' ? quote(node.value) : KIND_NAMES[node.kind];
  const hints = {
    text: 'Put the text in quotes if it holds a colon or starts with a bracket.',
    map: 'Write each field as "name: value", indented on a line of its own.',
    list: 'Write a list: in YAML, each item on a line of its own after "- ".',
    empty: 'Remove the value.',
  };
  const message = `Expected ${KIND_NAMES[kind]} for ${name}, but found ${found}.`;
  report.error(node.at, 'wrong-type', message, hints[kind]);
  return false;
}

export const isBlank = (node: DataNode): boolean =>
  node.kind === 'empty' || (node.kind === 'text' && !node.value);

function checkValue(node: DataNode, field: z.ZodType, key: string, report: Report): boolean {
  const schema = field instanceof z.ZodOptional ? (field.unwrap() as z.ZodType) : field;
  const name = quote(key);
  // Which form a field with several takes is for its reader to find out.
  if (schema instanceof z.ZodUnion) return true;
  if (schema instanceof z.ZodArray) return expectKind(node, 'list', name, report);
  if (schema instanceof z.ZodObject || schema instanceof z.ZodRecord) {
    return expectKind(node, 'map', name, report);
  }
  if (!expectKind(node, 'text', name, report)) return false;
  if (schema.safeParse(scalarFor(schema, node.value)).success) return true;

  const hint =
    schema instanceof z.ZodEnum
      ? suggest(node.value, schema.options.map(String))
      : (field.description ?? schema.description ?? 'Correct the value.');
  report.error(node.at, 'invalid-value', `${quote(node.value)} is not a valid ${name}.`, hint);
  return false;
}

/** Scalars are kept as written, so only a field that asks for a number or a boolean gets one. */
function scalarFor(schema: z.ZodType, text: string): unknown {
  if (schema instanceof z.ZodNumber) return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  if (schema instanceof z.ZodBoolean) return /^(true|false)$/i.test(text) ? isTrue(text) : text;
  return text;
}

/** The value of a field that passed as a boolean. */
export const isTrue = (text: string | undefined): boolean => text?.toLowerCase() === 'true';
