import solid from '@astrojs/solid-js/server.js';
import type { NamedSSRLoadedRendererValue } from 'astro';

// Beside another JSX framework, Solid's own renderer would try that framework's components, and claim
// any that renders nothing. This renderer gets only the wrappers that are tagged with its name.
const renderer: NamedSSRLoadedRendererValue = {
  name: 'solid-js',
  check: async () => false,
  renderToStaticMarkup(...parameters) {
    return solid.renderToStaticMarkup.apply(this, parameters);
  },
  supportsAstroStaticSlot: true,
  renderHydrationScript: () => solid.renderHydrationScript?.() ?? '',
};

export default renderer;
