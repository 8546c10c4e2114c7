import type { NamedSSRLoadedRendererValue } from 'astro';
import { hydrationScripts } from './hydration-scripts.ts';

// Our components have a renderer of their own. It gives them the page's language with no prop from
// the author, and its client is 2 kB lighter than Solid's, having no store and no Suspense.

type Renderer = NamedSSRLoadedRendererValue;

/**
 * Astro bundles every renderer into every site, so the code that renders one of our components is
 * kept on the component, and reaches only the sites that show it.
 */
export interface Renderable {
  renderAsIsland: Renderer['renderToStaticMarkup'];
}

const renderer: Renderer = {
  name: 'starlight-wayfinder',
  // Each of our components is tagged with this renderer's name, so Astro never has to ask.
  check: async () => false,
  renderToStaticMarkup(component: Renderable, ...rest) {
    return component.renderAsIsland.call(this, component, ...rest);
  },
  supportsAstroStaticSlot: true,
  renderHydrationScript: hydrationScripts,
};

export default renderer;
