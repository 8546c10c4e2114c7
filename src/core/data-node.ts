import type { Position } from './diagnostic.ts';

/** Where an object literal of a data file stands, and each of its keys. */
export interface LiteralPosition extends Position {
  keys: Record<string, [line: number, column: number]>;
}

/** The key of the hidden property in which a transformed data file notes a literal's position. */
export const LITERAL_POSITION = 'starlight-wayfinder.position';

const literalPosition = (object: object): LiteralPosition | undefined =>
  Object.getOwnPropertyDescriptor(object, Symbol.for(LITERAL_POSITION))?.value;

/** A value with its place in the source: what YAML and typed data are both read as. */
export type DataNode = DataText | DataMap | DataList | { kind: 'empty'; at: Position };

export interface DataText {
  kind: 'text';
  at: Position;
  /** As written (`7.0` and `No` stay so), but trimmed and in Unicode's composed form. */
  value: string;
  /** Whether YAML joined it from several lines with no quotes or `|`: often colons are missing. */
  folded?: boolean;
}

export interface DataMap {
  kind: 'map';
  at: Position;
  /** In written order, repeated keys included. */
  entries: DataEntry[];
  /** In typed data, the object itself, by which one that is used twice is known. */
  object?: object;
}

export interface DataEntry {
  key: string;
  at: Position;
  value: DataNode;
}

export interface DataList {
  kind: 'list';
  at: Position;
  items: DataNode[];
}

export const tidy = (text: string): string => text.trim().normalize('NFC');

/** Views typed data as nodes. Children are made on demand, so a loop in the data does no harm. */
export function fromValue(value: unknown, at: Position): DataNode {
  if (value === undefined || value === null) return { kind: 'empty', at };
  if (typeof value !== 'object') return { kind: 'text', at, value: tidy(String(value)) };
  const below = (step: string) => ({ ...at, path: `${at.path ?? ''}${step}`.replace(/^\./, '') });
  if (Array.isArray(value)) {
    return {
      kind: 'list',
      at,
      get items() {
        return Array.from(value, (item, index) => fromValue(item, below(`[${index}]`)));
      },
    };
  }
  const { keys = {}, ...literal } = literalPosition(value) ?? {};
  const mapAt = { ...at, ...literal };
  return {
    kind: 'map',
    at: mapAt,
    object: value,
    get entries() {
      return Object.entries(value).map(([key, child]) => {
        const [line = mapAt.line, column = mapAt.column] =
          (Object.hasOwn(keys, key) && keys[key]) || [];
        const childAt = { ...below(`.${key}`), file: mapAt.file, line, column };
        return { key, at: childAt, value: fromValue(child, childAt) };
      });
    },
  };
}
