import { createEffect, onCleanup } from 'solid-js';
import { fillIn, type Insertions } from '../../features/selector/placeholders.ts';
import type { Selection } from '../Selector/create-selection.ts';
import { fillSlots } from '../Selector/slots.ts';

/** How long to wait for the next keystroke, or for the second half of a double click. */
const PAUSE_MS = 350;
const MANY_SLOTS = 100;

function isInSight(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Puts the reader's values into the page, and leads from a typed value back to its field. */
export function followValues(selection: Selection, signal: AbortSignal): void {
  const slots = [...document.querySelectorAll<HTMLElement>('[data-page-slot]')];
  createEffect(() => {
    const insertions = selection.insertions();
    if (slots.length < MANY_SLOTS) return fillSlots(slots, insertions);
    // Laying all of a long page out again would delay each keystroke, so the rest waits for a pause.
    fillSlots(slots.filter(isInSight), insertions);
    const pause = setTimeout(() => fillSlots(slots, selection.insertions()), PAUSE_MS);
    onCleanup(() => clearTimeout(pause));
  });
  followDrawnText(selection.insertions);

  let timer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(timer));
  function onClick({ target }: MouseEvent): void {
    // In a link or a label, a click already has a meaning.
    const slot = (target as Element).closest<HTMLElement>(
      '[data-typed]:not(:is(a,button,label,summary) *)',
    );
    const question = selection.selector().questions.find(({ id }) => id === slot?.dataset.typed);
    if (!question) return;
    // The click may start or end a selection of text.
    timer = setTimeout(
      () => getSelection()?.type === 'Range' || selection.edit(question),
      PAUSE_MS,
    );
  }
  document.body.addEventListener('click', onClick, { signal });
  addEventListener('pointerdown', () => clearTimeout(timer), { signal });
}

/**
 * A tree or a checklist draws some text in the browser, such as the trail of a wizard. That text
 * belongs to Solid, so it is changed in place and gets no slot.
 */
function followDrawnText(insertions: () => Insertions): void {
  const templates = new Map<Node, string>();

  function note(node: Node): void {
    if (templates.has(node) || node.parentElement?.closest('[data-slot],.wf-selector')) return;
    if (node.nodeValue?.includes('{{')) templates.set(node, node.nodeValue);
    node.childNodes.forEach(note);
  }

  function fill(records: MutationRecord[]): void {
    const values = insertions();
    for (const { target, addedNodes } of records)
      if (target instanceof Text) {
        templates.delete(target);
        note(target);
      } else addedNodes.forEach(note);
    for (const [node, template] of templates) node.nodeValue = fillIn(template, values);
    // A reader's value may hold braces too, and must not be taken for a template.
    observer.takeRecords();
  }

  const observer = new MutationObserver(fill);
  for (const block of document.querySelectorAll('[data-page-block]'))
    observer.observe(block, { subtree: true, childList: true, characterData: true });
  onCleanup(() => observer.disconnect());
  createEffect(() => fill(observer.takeRecords()));
}
