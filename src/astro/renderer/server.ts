import type { NamedSSRLoadedRendererValue } from 'astro';
import { hydrationScripts } from './hydration-scripts.ts';
import { islandCode, knownComponents, RENDERER_NAME, wrapperComponents } from './islands.ts';

// Our components have a renderer of their own. It gives them the page's language with no prop from
// the author, and its client is 2 kB lighter than Solid's, having no store and no Suspense.

const renderer = {
  name: RENDERER_NAME,
  async check(component, props, slots) {
    if (!wrapperComponents.has(component)) return knownComponents.has(component);
    return islandCode().isPlainWrapper(component, props, slots);
  },
  async renderToStaticMarkup(...parameters) {
    return islandCode().renderIsland.apply(this as never, parameters);
  },
  supportsAstroStaticSlot: true,
  renderHydrationScript: hydrationScripts,
} satisfies NamedSSRLoadedRendererValue;

export default renderer;
