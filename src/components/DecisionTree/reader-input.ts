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
