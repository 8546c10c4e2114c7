import type { Island } from '../../core/island.ts';
import { claimComponent } from '../../core/renderer-tag.ts';
import type { renderIsland } from './render-island.ts';
import type { isPlainWrapper } from './solid-renderer.ts';

export const RENDERER_NAME = 'starlight-wayfinder';

/** Our Solid components, each with its exported name and its island. */
export const knownComponents = new Map<unknown, { name: string; island: Island }>();

interface IslandCode {
  renderIsland: typeof renderIsland;
  isPlainWrapper: typeof isPlainWrapper;
}

let code: IslandCode | undefined;

/** The code that renders islands comes with them, since Astro bundles every renderer into every site. */
export function islandCode(): IslandCode {
  if (!code) throw new Error(`[${RENDERER_NAME}] The components are not in this build.`);
  return code;
}

export function setIslandCode(given: IslandCode): void {
  code = given;
}

export function addIsland(island: Island): void {
  for (const [name, component] of Object.entries(island.components)) {
    claimComponent(component, RENDERER_NAME);
    knownComponents.set(component, { name, island });
  }
}

/** The exports of the site's own Solid files that import our components. */
export const wrapperComponents = new Set<unknown>();

export function addWrappers(exports: object): void {
  for (const each of Object.values(exports))
    if (typeof each === 'function') wrapperComponents.add(each);
}
