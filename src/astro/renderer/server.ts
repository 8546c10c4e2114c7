import type { NamedSSRLoadedRendererValue } from 'astro';
import { claimComponent } from '../../core/renderer-tag.ts';
import { hydrationScripts } from './hydration-scripts.ts';

// Our components and their wrappers have a renderer of their own. It gives them the page's language
// with no prop from the author, and its client is 2 kB lighter than Solid's, having no store.

type Renderer = NamedSSRLoadedRendererValue;
type Render = Renderer['renderToStaticMarkup'];

const NAME = 'starlight-wayfinder';

/**
 * Makes this renderer render a component. Astro bundles every renderer into every site, so the code
 * that does it is kept on the component, and reaches only the sites that show it.
 */
export function claim(component: object, renderAsIsland: Render): void {
  Object.assign(claimComponent(component, NAME), { renderAsIsland });
}

const renderer: Renderer = {
  name: NAME,
  // Each component of ours is tagged with this renderer's name, so Astro never has to ask.
  check: async () => false,
  renderToStaticMarkup(component: { renderAsIsland: Render }, ...rest) {
    return component.renderAsIsland.call(this, component, ...rest);
  },
  supportsAstroStaticSlot: true,
  renderHydrationScript: hydrationScripts,
};

export default renderer;
