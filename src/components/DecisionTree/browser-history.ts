import type { TransitionBeforePreparationEvent } from 'astro:transitions/client';

const PREPARATION = 'astro:before-preparation';

/** A history entry without its query. `index` is the mark that Astro's ClientRouter gives an entry. */
const currentEntry = () => `${history.state?.index} ${location.pathname}`;
let answersEntry: string;

/**
 * For a move between answers, the ClientRouter would fetch and swap the whole page. Cancelling that
 * makes it reload, so it is left waiting instead, until its next navigation takes over.
 */
function holdRouter(event: TransitionBeforePreparationEvent): void {
  if (event.navigationType !== 'traverse' || currentEntry() !== answersEntry) return;
  event.stopImmediatePropagation();
  event.loader = () => new Promise(() => {});
}

/** Calls `listener` on the browser's Back and Forward, until the returned function is called. */
export function onTraverse(listener: () => void): () => void {
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  answersEntry = currentEntry();
  addEventListener('popstate', listener, options);
  addEventListener(
    PREPARATION,
    (event) => holdRouter(event as TransitionBeforePreparationEvent),
    options,
  );
  return () => controller.abort();
}

/** Adds an entry for the same page. `rest` is its query and its hash. */
export function pushEntry(rest: string, addedState?: object): void {
  // The earlier state is kept, since the ClientRouter has marked the entry there.
  history.pushState({ ...history.state, ...addedState }, '', location.pathname + rest);
  answersEntry = currentEntry();
}
