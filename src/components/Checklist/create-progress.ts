import { batch, createEffect, createSignal, onCleanup, untrack } from 'solid-js';
import { initialState } from '../../features/checklist/model.ts';
import type { Checklist, ChecklistItem, State } from '../../features/checklist/model.ts';
import { keysOnPage } from './page-keys.ts';
import { keyForId, keyForPage, load, loadLegacy, save, type States } from './storage.ts';

/** Tells the other lists of this page, as the `storage` event tells the lists of other tabs. */
const CHANGED = 'wayfinder:progress';
// A page that comes back from the browser's cache has missed the events in between.
const EVENTS = ['storage', 'pageshow', CHANGED];

export type Progress = ReturnType<typeof createProgress>;

/** A reader's progress through one list, kept in step with storage. */
export function createProgress(checklist: () => Checklist, form: () => HTMLElement) {
  const [states, setStates] = createSignal<States>(new Map());
  const [beforeReset, setBeforeReset] = createSignal<States>();
  const [isSaved, setSaved] = createSignal(true);
  // Changes that storage has refused are kept here, and saved with the next change.
  const unsaved: States = new Map();
  let storageKey = '';
  let renamed = new Map<string, string>();
  let formerlyRenamed = renamed;

  const keyOf = ({ key }: ChecklistItem) => renamed.get(key) ?? key;
  const formerKeyOf = ({ key, formerKey = key }: ChecklistItem) =>
    formerlyRenamed.get(formerKey) ?? formerKey;
  const refresh = () => setStates(new Map([...load(storageKey), ...unsaved]));

  function change(changes: States) {
    changes.forEach((state, key) => unsaved.set(key, state));
    if (setSaved(save(storageKey, unsaved))) unsaved.clear();
    setBeforeReset();
    dispatchEvent(new Event(CHANGED));
  }

  /** Copies progress from the keys of the first release, which another list may still be using. */
  function fromFormerKeys(stored: States): States {
    const waiting = checklist().items.filter(
      (item) => !stored.get(keyOf(item)) && stored.get(formerKeyOf(item)),
    );
    return new Map(waiting.map((item) => [keyOf(item), stored.get(formerKeyOf(item))]));
  }

  createEffect(() => {
    const { id, items } = checklist();
    const previousKey = storageKey;
    storageKey = id ? keyForId(id) : keyForPage(location.pathname);
    if (storageKey !== previousKey) {
      // Unsaved changes and Undo belong to the previous list's record.
      unsaved.clear();
      setSaved(true);
      setBeforeReset();
    }
    [renamed, formerlyRenamed] = id ? [new Map(), new Map()] : keysOnPage(form());
    for (const name of EVENTS) {
      addEventListener(name, refresh);
      onCleanup(() => removeEventListener(name, refresh));
    }
    const legacy = id && loadLegacy(id, items.map(keyOf));
    untrack(() => {
      const taken = legacy || fromFormerKeys(refresh());
      if (taken.size > 0) change(taken);
    });
  });

  return {
    isSaved,
    canUndo: () => beforeReset() !== undefined,
    stateOf: (item: ChecklistItem): State => states().get(keyOf(item)) ?? initialState(item),
    set: (item: ChecklistItem, state: State) => change(new Map([[keyOf(item), state]])),

    reset() {
      const current = refresh();
      const keys = checklist().items.flatMap((item) => [keyOf(item), formerKeyOf(item)]);
      const changed = keys.filter((key) => current.get(key));
      if (changed.length === 0) return;
      batch(() => {
        change(new Map(changed.map((key) => [key, undefined])));
        setBeforeReset(new Map(changed.map((key) => [key, current.get(key)])));
      });
    },

    /** What another tab has set since the reset stays. */
    undo() {
      const current = refresh();
      change(new Map([...(beforeReset() ?? [])].filter(([key]) => !current.get(key))));
    },
  };
}
