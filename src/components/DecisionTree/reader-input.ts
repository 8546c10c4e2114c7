/** The heading of the question or result that a wizard is at. */
export const CURRENT_HEADING = ':is([data-part=question],[data-part=result])>.wf-heading';

/** Ignores the rest of a double click, which would land on whatever an answer has put in its place. */
export function ignoreRepeatedClicks(): void {
  const controller = new AbortController();
  const listener = (event: MouseEvent) => {
    // A key press is never counted as a second click.
    if (event.detail < 2) return controller.abort();
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click'] as const)
    addEventListener(type, listener, { capture: true, signal: controller.signal });
}
