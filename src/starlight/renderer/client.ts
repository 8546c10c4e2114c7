import type { Component } from 'solid-js';
import { createComponent, hydrate } from 'solid-js/web';

export default (island: HTMLElement) => (component: Component, props: object) => {
  if (!island.hasAttribute('ssr') || 'started' in island) return;
  const added = JSON.parse(island.dataset.props as string) as object;
  const dispose = hydrate(() => createComponent(component, { ...props, ...added }), island, {
    renderId: island.dataset.renderId,
  });
  Object.assign(island, { started: true }).addEventListener('astro:unmount', dispose);
};
