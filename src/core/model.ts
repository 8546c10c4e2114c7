import type { Position } from './diagnostic.ts';

/** What every kind's normalised model starts with. */
export interface Model {
  type: string;
  /** The version of the JSON format. */
  version: number;
  id?: string;
  scope?: string;
  /** The text it was made from. Not enumerable, so it stays out of JSON and of an island's props. */
  readonly source?: string;
  /** Rendered HTML by name, on the server only. It is not enumerable either. */
  readonly parts?: Record<string, string>;
}

/** Block Markdown, as its author wrote it. */
export interface Block {
  markdown: string;
  /** Where it starts in its file. It is not enumerable, so it stays out of JSON. */
  readonly at?: Position;
}

export const createBlock = (markdown: string, at: Position): Block =>
  Object.defineProperty({ markdown }, 'at', { value: at });

/** Marks the `<script>` that holds a model in a page, unless the site names another. */
export const METADATA_ATTRIBUTE = 'data-wayfinder-metadata';

export function withSource<M extends Model>(model: M, source: () => string | undefined): M {
  return Object.defineProperty(model, 'source', { get: source, configurable: true });
}

export function withParts<M extends Model>(model: M, parts: Model['parts']): M {
  return Object.defineProperty(model, 'parts', { value: parts, configurable: true });
}

/** The object less its undefined fields, so that it equals its own JSON. */
export function compact<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
