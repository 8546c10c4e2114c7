import { sharedConfig, type Component } from 'solid-js';
import { createComponent, hydrate, render } from 'solid-js/web';

declare const _$HY: { done?: boolean };

export default (island: HTMLElement) => (component: Component, props: object) => {
  if (!island.hasAttribute('ssr') || 'started' in island) return;
  const { props: json = '{}', embedded, renderId } = island.dataset;
  const all = { ...props, ...JSON.parse(json) } as Record<string, unknown>;
  if (embedded)
    all[embedded] = JSON.parse(island.querySelector(':scope>*>script')?.textContent as string);
  const draw = () => createComponent(component, all);
  // Once one island has handled an event, Solid would draw later ones anew, and so drop the focus
  // and whatever the reader has entered there. Ours share no state, so they can still hydrate.
  if (renderId) _$HY.done = sharedConfig.done = false;
  // Only a `client:only` island has not been rendered by the server.
  const dispose = renderId ? hydrate(draw, island, { renderId }) : render(draw, island);
  Object.assign(island, { started: true }).addEventListener('astro:unmount', dispose);
};
