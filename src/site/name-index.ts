import { posix } from 'node:path';
import { cached } from '../core/cache.ts';
import { looseNameKey, nameKey, pathEndings } from '../core/note-name.ts';
import type { Named } from './page.ts';

const NAMES_IN = {
  path: ({ paths }: Names) => paths,
  ending: ({ paths }: Names) => paths.flatMap(pathEndings),
  alias: ({ aliases = [] }: Names) => aliases,
  title: ({ titles }: Names) => titles?.() ?? [],
};
type Table = keyof typeof NAMES_IN;
const TABLES = Object.keys(NAMES_IN) as Table[];

const spacedKey = (name: string) => nameKey(name).replace(/[\s_-]+/g, '-');

// Punctuation is dropped only once all else has failed, so that "C++" is not taken for "C".
const PASSES = [[nameKey, spacedKey], [looseNameKey]];

export interface Names {
  paths: string[];
  aliases?: string[];
  /** A function, as a title may cost a parse, and most links never need one. */
  titles?: () => string[];
}

export interface Found<Item> {
  /** More than one is a tie. */
  items: Item[];
  byPath: boolean;
}

/** Finds files as Obsidian does: by path, by the end of a path, then by alias or title. */
export class NameIndex<Item extends Named> {
  readonly #items: { item: Item; names: Names }[];
  readonly #tables = new Map<unknown, Map<Table, Map<string, Item[]>>>();

  constructor(items: readonly Item[], namesOf: (item: Item) => Names) {
    this.#items = items.map((item) => ({ item, names: namesOf(item) }));
  }

  /** `narrow` turns the files of a name into the files that the link may reach. */
  find(
    name: string,
    folder: string,
    { narrow = (items: Item[]) => items, loosely = true } = {},
  ): Found<Item> | undefined {
    const isRelative = /^\.\.?(\/|$)/.test(name);
    const isRooted = name.startsWith('/');
    const beside = isRooted ? [] : [tidyPath(posix.join(folder, name))];
    const path = tidyPath(name);
    const paths = isRelative ? beside : [...beside, path];

    for (const keys of loosely ? PASSES : PASSES.slice(0, 1)) {
      for (const table of isRelative || isRooted ? TABLES.slice(0, 1) : TABLES) {
        const byPath = table === 'path' || table === 'ending';
        for (const wanted of table === 'path' ? paths : [byPath ? path : name]) {
          for (const key of keys) {
            const named = this.#table(table, key).get(key(wanted));
            const items = named && narrow(named);
            if (items?.length) return { items: nearestOf(items, folder), byPath };
          }
        }
      }
    }
    return undefined;
  }

  /** Each table is made when first asked, as most links are found in the first few. */
  #table(table: Table, key: (name: string) => string): Map<string, Item[]> {
    const tables = cached(this.#tables, key, () => new Map<Table, Map<string, Item[]>>());
    return cached(tables, table, () => {
      const byKey = new Map<string, Item[]>();
      for (const { item, names } of this.#items)
        for (const each of new Set(NAMES_IN[table](names).map(key)))
          cached(byKey, each, () => []).push(item);
      return byKey;
    });
  }
}

const tidyPath = (path: string) =>
  path
    .split('/')
    .map((segment) => segment.trim())
    .filter((segment) => segment && segment !== '.')
    .join('/');

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** The nearest files share the most folders with `folder`, and then lie the least deep. */
function nearestOf<Item extends Named>(items: Item[], folder: string): Item[] {
  if (items.length === 1) return items;
  const from = folder.split('/');
  const distances = items.map(({ path }) => {
    const to = path.replace(/\/_?index$/, '').split('/');
    const shared = to.findIndex((segment, n) => n === to.length - 1 || segment !== from[n]);
    return to.length - shared * 1000;
  });
  const least = distances.reduce((a, b) => Math.min(a, b));
  return items.filter((_, index) => distances[index] === least);
}
