import { quote, type Position, type Report } from '../../core/diagnostic.ts';

// Readers' progress is stored under these keys, so the rules here can never change.

export interface Keyed {
  at: Position;
  name: string;
  url: string | undefined;
  id: string | undefined;
}

const LONGEST_KEY = 100;
const KEPT_OF_LONG_KEY = 60;

/**
 * The keys of the children of one item. A key is made from the name and the parent's key, never
 * from a position. It is a valid id, so an item whose text changes can keep it with `{#key}`.
 */
export function keysOf(siblings: readonly Keyed[], parentKey: string, report: Report): string[] {
  const keys = new Map<Keyed, string>();
  const unnamed = siblings.filter(({ id }) => id === undefined);
  for (const [slug, sameName] of Map.groupBy(unnamed, ({ name }) => slugOf(name))) {
    const key = parentKey ? `${parentKey}/${slug}` : slug;
    for (const [url, duplicates] of Map.groupBy(sameName, (item) => item.url)) {
      const linked = url && sameName.length > 1 ? `${key}~${slugOf(url)}` : key;
      duplicates.forEach((item, index) => {
        // With their number in the key, removing one duplicate cannot pass its progress to the next.
        keys.set(
          item,
          shorten(duplicates[1] ? `${linked}~${index + 1}of${duplicates.length}` : linked),
        );
        if (index > 0) warnOfDuplicate(item, report);
      });
    }
  }
  return siblings.map((item) => item.id ?? (keys.get(item) as string));
}

/** Punctuation stays, so that "C" and "C++" differ. */
const slugOf = (text: string) =>
  text
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/[%/{}~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

function shorten(key: string): string {
  const characters = [...key];
  if (characters.length <= LONGEST_KEY) return key;
  // FNV-1a, since the platform's own hashes are asynchronous or tied to Node.
  let hash = 0x811c9dc5;
  for (const each of characters) hash = Math.imul(hash ^ (each.codePointAt(0) ?? 0), 0x01000193);
  return `${characters.slice(0, KEPT_OF_LONG_KEY).join('')}~${(hash >>> 0).toString(36)}`;
}

function warnOfDuplicate({ at, name }: Keyed, report: Report): void {
  report.warn(
    at,
    'duplicate-item',
    `An earlier item is also ${quote(name)}, so only their order tells them apart.`,
    'End each with an id of its own, such as {#first-restart}, so that progress survives edits.',
  );
}
