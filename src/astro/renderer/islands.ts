import type { Island } from '../../core/island.ts';
import { claimComponent } from '../../core/renderer-tag.ts';

export const RENDERER_NAME = 'starlight-wayfinder';

/** Our Solid components, each with its exported name and its island. */
export const knownComponents = new Map<unknown, { name: string; island: Island }>();

export function addIslands(islands: Island[]): void {
  for (const island of islands) {
    for (const [name, component] of Object.entries(island.components)) {
      claimComponent(component, RENDERER_NAME);
      knownComponents.set(component, { name, island });
    }
  }
}

/** The exports of the site's own Solid files that import our components. */
export const wrapperComponents = new Set<unknown>();

export function addWrappers(exports: object): void {
  for (const each of Object.values(exports))
    if (typeof each === 'function') wrapperComponents.add(each);
}
