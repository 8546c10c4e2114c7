import { getOwner, type JSX } from 'solid-js';
import type { Model } from '../../core/model.ts';
import { isClaimed } from '../../core/renderer-tag.ts';

// Plugins such as starlight-llms-txt render pages in a container that knows only MDX, where any
// framework's component fails the build. MDX takes a function that returns one of Astro's own nodes.

/** Whether the plugin is in use, and yet something other than its renderer is calling. */
export const isOutsideSolid = (component: object): boolean => isClaimed(component) && !getOwner();

/** A model's source, as a node of Astro's JSX. */
export function sourceNode(model: object): JSX.Element {
  const children = (model as Model).source ?? JSON.stringify(model);
  // Solid's types know no such node, but Solid never sees it.
  const node: object = { 'astro:jsx': true, type: 'pre', props: { children } };
  return node as JSX.Element;
}
