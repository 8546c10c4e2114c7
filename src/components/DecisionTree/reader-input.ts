/** The heading of the question or result that a wizard is at. */
export const CURRENT_HEADING = ':is([data-part=question],[data-part=result])>.wf-heading';

/** Ignores the rest of a double click, which would land on whatever an answer has put in its place. */
export function ignoreRepeatedClicks(): void {
  addEventListener('mousedown', swallow, true);
  addEventListener('click', swallow, true);
}

function swallow(event: MouseEvent): void {
  // A key press is never counted as a second click.
  if (event.detail < 2) return removeEventListener(event.type as 'click', swallow, true);
  event.preventDefault();
  event.stopPropagation();
}

/** Acts on a click that came before hydration, which the plugin has noted in `data-replay`. */
export function replayEarlyClick(button: HTMLElement, action: () => void): void {
  // By the end of hydration, the URL may have led to another question.
  if (button.dataset.replay) queueMicrotask(() => button.isConnected && action());
}

/**
 * Call this before a click removes its own button. Unless something else takes focus, it goes to the
 * nearest card, so that a wizard that a site assembles itself can be used by keyboard.
 */
export function keepFocus(): void {
  const ancestors: Element[] = [];
  for (let at = document.activeElement; at && !at.matches('main, body'); at = at.parentElement)
    ancestors.push(at);
  queueMicrotask(() => {
    if (document.activeElement !== document.body) return;
    const near = ancestors.find((each) => each.isConnected && each.querySelector(CURRENT_HEADING));
    near?.querySelector<HTMLElement>(CURRENT_HEADING)?.focus();
  });
}
