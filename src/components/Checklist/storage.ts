import { STATES, type State } from '../../features/checklist/model.ts';

// Readers keep this format in their browsers: every later release must still read it.
const VERSION = 1;
const PREFIX = 'wayfinder:checklist:';

/** States by item. To a change, `undefined` means back to the item's initial state. */
export type States = Map<string, State | undefined>;

interface Stored {
  version: number;
  items: Record<string, unknown>;
}

export const keyForId = (id: string): string => `${PREFIX}id:${id}`;

/** A host may serve one page as `/a`, `/a/`, `/a.html` and `/a/index.html`. */
export const keyForPage = (path: string): string =>
  `${PREFIX}page:${path.replace(/(\/index)?\.html$|\/$/, '') || '/'}`;

const isState = (value: unknown): value is State => STATES.includes(value as State);

function parse(text: string | null): Partial<Stored> {
  try {
    const stored = JSON.parse(text ?? '') as Stored;
    const hasItems = typeof stored.items === 'object' && !Array.isArray(stored.items);
    const isNewer = typeof stored.version === 'number' && stored.version > VERSION;
    if (isNewer || (stored.version === VERSION && hasItems)) return stored;
  } catch {
    // Damaged, so there is nothing to keep.
  }
  return {};
}

/** What is stored. Nothing, if storage is blocked or its data is damaged or of a newer version. */
export function load(key: string): States {
  try {
    const { version, items = {} } = parse(localStorage.getItem(key));
    const entries = version === VERSION ? Object.entries(items) : [];
    return new Map(entries.filter((entry): entry is [string, State] => isState(entry[1])));
  } catch {
    return new Map();
  }
}

/**
 * Applies changes to what is stored at this moment, so that those of other tabs stay, and the items
 * that only other pages have. Says whether that worked.
 */
export function save(key: string, changes: States): boolean {
  try {
    const stored = parse(localStorage.getItem(key));
    if (stored.version && stored.version !== VERSION) return false;
    const items = { ...stored.items, ...Object.fromEntries(changes) };
    localStorage.setItem(key, JSON.stringify({ ...stored, version: VERSION, items }));
    return true;
  } catch {
    return false;
  }
}

/** The Redis docs' script keeps a letter for each position under the bare id. It is read once. */
export function loadLegacy(id: string, itemKeys: string[]): States | undefined {
  try {
    const letters = [...(localStorage.getItem(id) ?? '')];
    const isNew = localStorage.getItem(keyForId(id)) === null;
    if (!isNew || letters.length === 0 || !letters.every(isState)) return undefined;
    return new Map(itemKeys.map((itemKey, index) => [itemKey, letters[index]]));
  } catch {
    return undefined;
  }
}
