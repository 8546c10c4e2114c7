import { createEffect, createSignal, on, onCleanup } from 'solid-js';
import type { Selection } from '../Selector/create-selection.ts';
import { followSections } from './sections.ts';
import { followValues } from './values.ts';

/** Keeps the whole page in step with the answers, until the selector is removed. */
export function followPage(selection: Selection): void {
  const listening = new AbortController();
  const { signal } = listening;
  onCleanup(() => listening.abort());

  // An island may start while the browser is still reading the page below it.
  const [isParsed, setParsed] = createSignal(document.readyState !== 'loading');
  document.addEventListener('readystatechange', () => setParsed(true), { signal });
  createEffect(
    on(isParsed, (canStart) => {
      if (!canStart) return;
      followValues(selection, signal);
      followSections(selection, signal);
    }),
  );
}
