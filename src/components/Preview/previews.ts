import { createCard, placeCard } from './card.ts';
import { loadPreview } from './load.ts';

const OPEN_DELAY = 350;
/** Long enough for the pointer to cross from the link to the card. */
const CLOSE_DELAY = 200;

/** Navigation, controls, and links that already describe their page. */
const SKIPPED =
  'nav,header,footer,[download],[role=tab],.sl-anchor-link,.sl-link-card,.sl-link-button,.wf-tag';

/** Shows previews for the links within `content`. The listeners outlast client-side navigation. */
export function showPreviews(base: string, content: string): void {
  /** The link that is hovered or focused. It stays so after Escape, which keeps its card closed. */
  let current: HTMLAnchorElement | undefined;
  let shown: { link: Element; card: HTMLElement; place(): void } | undefined;
  let timer: number | undefined;
  /** Counts each closing and each move, so that a slow response can tell that it is too late. */
  let changes = 0;

  function describeBy(link: Element, change: (ids: string) => string): void {
    const ids = change(link.getAttribute('aria-describedby') ?? '').trim();
    if (ids) link.setAttribute('aria-describedby', ids);
    else link.removeAttribute('aria-describedby');
  }

  function cancel(): void {
    clearTimeout(timer);
    changes++;
  }

  function close(): void {
    cancel();
    if (!shown) return;
    const { link, card } = shown;
    describeBy(link, (ids) => ids.replace(card.id, ''));
    card.remove();
    shown = undefined;
  }

  async function open(link: HTMLAnchorElement, pointerY: number): Promise<void> {
    close();
    const asked = changes;
    const parts = await loadPreview(link, base);
    // A link that wraps has a box for each of its lines.
    const line = [...link.getClientRects()].findLastIndex(({ top }) => top <= pointerY);
    if (!parts || changes !== asked || line < 0) return;
    const card = document.body.appendChild(createCard(parts));
    const place = () =>
      placeCard(card, link.getClientRects()[line] ?? link.getBoundingClientRect());
    card.showPopover?.();
    place();
    describeBy(link, (ids) => `${ids} ${card.id}`);
    shown = { link, card, place };
  }

  function moveTo(target: EventTarget | null, pointerY = Infinity): void {
    const element = target as Element | null;
    const found = element?.closest?.<HTMLAnchorElement>(`${content} a[href]`);
    const isInCard = shown?.card.contains(element);
    const link = found && !found.closest(SKIPPED) ? found : undefined;
    const next = isInCard ? (shown?.link as HTMLAnchorElement) : link;
    if (next === current) return;
    current = next;
    cancel();
    if (!next) timer = window.setTimeout(close, CLOSE_DELAY);
    else if (next !== shown?.link) timer = window.setTimeout(open, OPEN_DELAY, next, pointerY);
  }

  const on = <Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => unknown,
  ) => document.addEventListener(type, listener, true);

  // Unlike `pointerover`, this does not fire when the page scrolls under a resting pointer.
  on(
    'pointermove',
    (event) => event.pointerType !== 'touch' && moveTo(event.target, event.clientY + 1),
  );
  on('pointerout', (event) => event.relatedTarget ?? moveTo(null));
  on('focusin', ({ target }) => (target as Element).matches(':focus-visible') && moveTo(target));
  on(
    'focusout',
    ({ target }) => target === current && !shown?.card.matches(':hover') && moveTo(null),
  );
  on('keydown', ({ key }) => key === 'Escape' && close());
  on('click', ({ target }) => shown?.card.contains(target as Node) || close());
  on('scroll', () => shown?.place());
}
