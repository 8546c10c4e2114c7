import { defineFeature } from '../../site/feature.ts';
import { linkSwitch } from '../../site/page-options.ts';

/** Cards that show the start of a page when a link to it is hovered or focused. */
export const previewsFeature = defineFeature({
  name: 'previews',
  setup(site) {
    if (!linkSwitch(site, 'previews')) return {};
    site.pages.configure({ readsOpenings: true });
    return {
      integration: async () => (await import('./integration.ts')).previewsIntegration(site),
    };
  },
});
