// All that we know of Starlight's `<Tabs syncKey>`, which has no public interface in the browser.
// test/components/selector-tabs.test.tsx fails when Starlight changes any of it.

import { listen } from './listen.ts';

const TAG = 'starlight-tabs';

interface StarlightTabs extends HTMLElement {
  tabs: HTMLElement[];
  switchTab(tab: HTMLElement | undefined, index: number, shouldSync: boolean): void;
}

const storageKey = (syncKey: string) => `starlight-synced-tabs__${syncKey}`;
const labelOf = (tab: HTMLElement | undefined) => tab?.textContent?.trim();

/** The label of the tab that the reader last chose, on any page. */
export function loadTab(syncKey: string): string | null {
  try {
    return localStorage.getItem(storageKey(syncKey));
  } catch {
    return null;
  }
}

export function saveTab(syncKey: string, label: string): void {
  try {
    localStorage.setItem(storageKey(syncKey), label);
  } catch {
    // Storage is blocked or full, so the choice applies to this page only.
  }
}

/** Opens the page's tabs with this label, and leaves focus and storage as they are. */
export async function showTab(syncKey: string, label: string): Promise<void> {
  await customElements.whenDefined(TAG);
  for (const element of document.querySelectorAll<StarlightTabs>(TAG)) {
    const index = element.tabs.findIndex((tab) => labelOf(tab) === label);
    if (element.dataset.syncKey === syncKey) element.switchTab(element.tabs[index], index, false);
  }
}

/** Calls `listener` when the reader chooses a tab. */
export function onTabChosen(listener: (syncKey: string, label: string) => void): void {
  function check({ target, defaultPrevented }: Event): void {
    // Starlight sends no event, but it prevents the default of each click or key that chooses a tab.
    const tab = defaultPrevented && (target as Element).closest?.('[role=tab]');
    const element = tab ? tab.closest<StarlightTabs>(TAG) : undefined;
    const label = labelOf(element?.tabs.find((each) => each.matches('[aria-selected=true]')));
    if (label && element?.dataset.syncKey) listener(element.dataset.syncKey, label);
  }
  listen('click', check);
  listen('keydown', check);
}
