import { createSignal, sharedConfig, Suspense, type Component } from 'solid-js';
import { createComponent, hydrate, render } from 'solid-js/web';
import type { Props } from '../../components/shared/page-props.ts';

// This does for a wrapper what Solid's own client does for any island, without its store of 2 kB.

declare const _$HY: { done?: boolean };

/** Astro starts an island again when `transition:persist` has kept it, with the next page's props. */
type Island = HTMLElement & { setProps?: (props: Props) => void };

export default (island: Island) =>
  (wrapper: Component, pageProps: Props, slots: Record<string, string>) => {
    if (!island.hasAttribute('ssr')) return;
    if (island.setProps) return island.setProps(pageProps);

    // Only a `client:only` island has not been rendered by the server, and it may hold a fallback.
    const renderId = island.dataset.solidRenderId;
    if (!renderId) island.replaceChildren();

    const [current, setProps] = createSignal(pageProps);
    island.setProps = setProps;
    const props: Props = {};
    for (const key in pageProps)
      Object.defineProperty(props, key, { enumerable: true, get: () => current()[key] });
    for (const name in slots)
      props[name === 'default' ? 'children' : name] =
        [...island.querySelectorAll('astro-slot')].find(
          (slot) =>
            slot.closest('astro-island') === island &&
            (slot.getAttribute('name') ?? 'default') === name,
        ) ?? Object.assign(document.createElement('astro-slot'), { innerHTML: slots[name] });

    const draw = () =>
      createComponent(Suspense, {
        get children() {
          return createComponent(wrapper, props);
        },
      });
    // As in client.ts, an event on another island must not keep this one from hydrating.
    if (renderId) _$HY.done = sharedConfig.done = false;
    const dispose = renderId ? hydrate(draw, island, { renderId }) : render(draw, island);
    island.addEventListener('astro:unmount', dispose);
  };
