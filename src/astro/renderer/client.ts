import { createSignal, sharedConfig, Suspense, type Component } from 'solid-js';
import { createComponent, hydrate, render } from 'solid-js/web';

declare const _$HY: { done?: boolean };

type Props = Record<string, unknown>;

/** Astro starts an island again when `transition:persist` has kept it, with the next page's props. */
const updaters = new WeakMap<HTMLElement, (props: Props) => void>();

export default (island: HTMLElement) =>
  (component: Component, pageProps: Props, slots: Record<string, string>) => {
    if (!island.hasAttribute('ssr')) return;
    const update = updaters.get(island);
    if (update) return update(pageProps);

    // The server renders a wrapper with Solid's renderer, which has its own attribute for the id.
    const {
      props: json = '{}',
      embedded,
      solidRenderId,
      renderId = solidRenderId,
    } = island.dataset;
    const [current, setCurrent] = createSignal(pageProps);
    updaters.set(island, setCurrent);
    const props = JSON.parse(json) as Props;
    if (embedded)
      props[embedded] = JSON.parse(island.querySelector(':scope>*>script')?.textContent as string);
    for (const key in pageProps)
      if (!(key in props))
        Object.defineProperty(props, key, { enumerable: true, get: () => current()[key] });
    for (const [name, innerHTML] of Object.entries(slots))
      props[name === 'default' ? 'children' : name] =
        (renderId && findSlot(island, name)) ||
        Object.assign(document.createElement('astro-slot'), { innerHTML });

    const draw = () => createComponent(component, props);
    const drawWrapper = () =>
      createComponent(Suspense, {
        get children() {
          return draw();
        },
      });
    // Once one island has handled an event, Solid would draw later ones anew, and so drop the focus
    // and whatever the reader has entered there. Ours share no state, so they can still hydrate.
    if (renderId) _$HY.done = sharedConfig.done = false;
    // Only a `client:only` island has not been rendered by the server, and it may hold a fallback.
    else island.replaceChildren();
    const dispose = renderId
      ? hydrate(solidRenderId ? drawWrapper : draw, island, { renderId })
      : render(draw, island);
    island.addEventListener('astro:unmount', dispose);
  };

const findSlot = (island: HTMLElement, name: string) =>
  [...island.querySelectorAll('astro-slot')].find(
    (slot) =>
      slot.closest('astro-island') === island && (slot.getAttribute('name') ?? 'default') === name,
  );
