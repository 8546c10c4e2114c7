import type { Island } from '../../core/island.ts';

export const RENDERER_NAME = 'starlight-wayfinder';

/** Our Solid components, each with its exported name and its island. */
export const knownComponents = new Map<unknown, { name: string; island: Island }>();

export function addIslands(islands: Island[]): void {
  for (const island of islands) {
    for (const [name, component] of Object.entries(island.components)) {
      // With this tag, Astro asks no other renderer whether the component is theirs.
      Object.assign(component, { [Symbol.for('astro:renderer')]: RENDERER_NAME });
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
