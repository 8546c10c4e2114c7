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
