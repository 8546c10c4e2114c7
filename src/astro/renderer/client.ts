import { sharedConfig, type Component } from 'solid-js';
import { createComponent, hydrate } from 'solid-js/web';

declare const _$HY: { done?: boolean };

export default (island: HTMLElement) => (component: Component, props: object) => {
  if (!island.hasAttribute('ssr') || 'started' in island) return;
  const added = JSON.parse(island.dataset.props as string) as object;
  // Once one island has handled an event, Solid would draw later ones anew, and so drop the focus
  // and whatever the reader has entered there. Ours share no state, so they can still hydrate.
  _$HY.done = sharedConfig.done = false;
  const dispose = hydrate(() => createComponent(component, { ...props, ...added }), island, {
    renderId: island.dataset.renderId,
  });
  Object.assign(island, { started: true }).addEventListener('astro:unmount', dispose);
};
