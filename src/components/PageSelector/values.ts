import { createEffect, onCleanup } from 'solid-js';
import type { Question } from '../../features/selector/model.ts';
import { fillIn, insertionsFor } from '../../features/selector/placeholders.ts';
import type { Selection } from '../Selector/create-selection.ts';
import { listen } from '../Selector/listen.ts';
import { fillSlots } from '../Selector/slots.ts';
import { setPageFiller } from '../shared/InlineText.tsx';

/** How long to wait for the next keystroke, or for the second half of a double click. */
const PAUSE_MS = 350;
const MANY_SLOTS = 100;

function isInSight(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Puts the reader's values into the page. */
export function followValues(selection: Selection): void {
  const slots = [...document.querySelectorAll<HTMLElement>('[data-page-slot]')];
  createEffect(() => {
    const insertions = selection.insertions();
    if (slots.length < MANY_SLOTS) return fillSlots(slots, insertions);
    // Laying all of a long page out again would delay each keystroke, so the rest waits for a pause.
    fillSlots(slots.filter(isInSight), insertions);
    const pause = setTimeout(() => fillSlots(slots, selection.insertions()), PAUSE_MS);
    onCleanup(() => clearTimeout(pause));
  });

  // A wizard draws some text in the browser, and a copy button has its text in no element.
  const insertionsToShare = () => insertionsFor(selection.selector(), selection.values(), '…');
  const fill = (text: string, isShared?: boolean) =>
    fillIn(text, isShared ? insertionsToShare() : selection.insertions());
  setPageFiller(() => fill);
  // With the ClientRouter, the next page's selector may have started already.
  onCleanup(() => setPageFiller((latest) => (latest === fill ? undefined : latest)));
}

/** Leads from a typed value in the page back to its field. */
export function followTypedValues(
  selection: Selection,
  returnTo?: (question: Question) => void,
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(timer));
  function onClick({ target }: MouseEvent): void {
    // In a link or a label, a click already has a meaning.
    const slot = (target as Element).closest<HTMLElement>(
      '[data-typed]:not(:is(a,button,label,summary) *)',
    );
    const question = selection.selector().questions.find(({ id }) => id === slot?.dataset.typed);
    if (!question) return;
    timer = setTimeout(() => {
      // The click may have started or ended a selection of text.
      if (getSelection()?.type === 'Range') return;
      returnTo?.(question);
      selection.requestFocus({ question: selection.current() ?? question, onControl: true });
    }, PAUSE_MS);
  }
  listen('click', onClick);
  listen('pointerdown', () => clearTimeout(timer));
}
