import { createEffect, createSignal, onMount, untrack } from 'solid-js';
import type { Question } from '../../features/selector/model.ts';
import type { Selection } from '../Selector/create-selection.ts';
import { listen } from '../Selector/listen.ts';
import { followSections } from './sections.ts';
import { followTypedValues, followValues } from './values.ts';

/** Keeps the whole page in step with the answers. `returnTo` brings a question's field into the view. */
export function followPage(selection: Selection, returnTo?: (question: Question) => void): void {
  const start = () => {
    followValues(selection);
    followTypedValues(selection, returnTo);
    followSections(selection);
  };
  onMount(() => {
    // An island may start while the browser is still reading the page below it.
    const [isParsed, setParsed] = createSignal(document.readyState !== 'loading');
    listen('DOMContentLoaded', () => setParsed(true));
    createEffect(() => isParsed() && untrack(start));
  });
}
