import type { NamedSSRLoadedRendererValue } from 'astro';
import { claimComponent } from '../../core/renderer-tag.ts';
import { hydrationScripts } from './hydration-scripts.ts';

// Our components have a renderer of their own, which gives them the page's language with no prop from
// the author. Their wrappers have another, with this same server code and a client that takes slots.

type Renderer = NamedSSRLoadedRendererValue;
type Render = Renderer['renderToStaticMarkup'];

/**
 * Hands a component to one of our renderers. Astro bundles every renderer into every site, so the
 * code that renders is kept on the component, and reaches only the sites that show it.
 */
export function claim(component: object, rendererName: string, renderAsIsland: Render): void {
  Object.assign(claimComponent(component, rendererName), { renderAsIsland });
}

const renderer: Renderer = {
  name: 'starlight-wayfinder',
  // Each component of ours is tagged with this renderer's name, so Astro never has to ask.
  check: async () => false,
  renderToStaticMarkup(component: { renderAsIsland: Render }, ...rest) {
    return component.renderAsIsland.call(this, component, ...rest);
  },
  supportsAstroStaticSlot: true,
  renderHydrationScript: hydrationScripts,
};

export default renderer;
