import type { NamedSSRLoadedRendererValue } from 'astro';
import { generateHydrationScript } from 'solid-js/web';
import { knownComponents, RENDERER_NAME } from './islands.ts';

// Our components have a renderer of their own. It gives them the page's language with no prop from
// the author, and its client is 2 kB lighter than Solid's, having no store and no Suspense.

const renderer = {
  name: RENDERER_NAME,
  check: async (component: unknown) => knownComponents.has(component),
  async renderToStaticMarkup(...parameters) {
    // Astro loads every renderer for every page, and most pages have no island.
    const { renderIsland } = await import('./render-island.ts');
    return renderIsland.apply(this as never, parameters);
  },
  supportsAstroStaticSlot: true,
  renderHydrationScript: () => generateHydrationScript(),
} satisfies NamedSSRLoadedRendererValue;

export default renderer;
