const listeners = new Set<() => void>();

/** A history entry less its query. `index` is the mark that Astro's ClientRouter gives an entry. */
const currentEntry = () => `${history.state?.index} ${location.pathname}`;
let lastEntry: string;
let lastSearch: string;

function remember(): void {
  lastEntry = currentEntry();
  lastSearch = location.search;
}

function onPopState(event: PopStateEvent): void {
  // For a move between answers, the ClientRouter would fetch and swap the whole page.
  const isRouted = history.state?.index !== undefined;
  if (isRouted && currentEntry() === lastEntry && location.search !== lastSearch) {
    event.stopImmediatePropagation();
  }
  remember();
  listeners.forEach((listener) => listener());
}

/** Calls `listener` on the browser's Back and Forward, until the returned function is called. */
export function onTraverse(listener: () => void): () => void {
  remember();
  listeners.add(listener);
  addEventListener('popstate', onPopState, true);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) removeEventListener('popstate', onPopState, true);
  };
}

export function pushSearch(search: string): void {
  // The state is kept, since the ClientRouter ignores a return to an entry that has none.
  history.pushState(history.state, '', location.pathname + search + location.hash);
  remember();
}
