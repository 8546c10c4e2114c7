import { createEffect, on, type Accessor } from 'solid-js';

/**
 * For a card in a wizard that a site assembles itself. If the click that brought a node to the card
 * has removed the clicked button, the card's heading takes focus, so the keyboard keeps its place.
 */
export function createFocusKeeper(card: Accessor<Element>, node: Accessor<unknown>): void {
  createEffect(
    on(node, () => {
      // Solid runs this effect while the click is still being handled.
      const clicked = window.event?.type === 'click' && (window.event.composedPath()[0] as Node);
      if (clicked && !clicked.isConnected && document.activeElement === document.body)
        card().querySelector<HTMLElement>('.wf-heading')?.focus();
    }),
  );
}
