const GAP = 8;

/** Each key names a part. The texts are never read as HTML. */
export function createCard(parts: Record<string, string | undefined>): HTMLElement {
  const card = document.createElement('div');
  Object.assign(card, { id: 'wayfinder-preview', role: 'tooltip', popover: 'manual' });
  card.dataset.wayfinder = 'preview';
  for (const [name, textContent] of Object.entries(parts)) {
    if (!textContent) continue;
    const part = Object.assign(document.createElement('div'), { textContent, dir: 'auto' });
    part.dataset.part = name;
    card.append(part);
  }
  return card;
}

/** Puts the card below a line of a link, or above it if there is more room, and within the viewport. */
export function placeCard(card: HTMLElement, line: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth: width, offsetHeight: height } = card;
  const below = clientHeight - line.bottom;
  const isBelow = below > height + 2 * GAP || below > line.top;
  const within = (start: number, room: number) => `${Math.max(GAP, Math.min(start, room - GAP))}px`;
  card.style.left = within((line.left + line.right - width) / 2, clientWidth - width);
  card.style.top = within(
    isBelow ? line.bottom + GAP : line.top - GAP - height,
    clientHeight - height,
  );
}
