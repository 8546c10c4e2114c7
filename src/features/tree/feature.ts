import { mayHoldContainers } from '../../markdown/container.ts';
import { defineFeature } from '../../site/feature.ts';
import { treeFence } from './fence.ts';

/** Decision trees. */
export const treeFeature = defineFeature({
  name: 'tree',
  fence: treeFence,
  setup: (site) => ({
    // The headings of a tree in Markdown are its nodes, which the wizard shows one at a time.
    addToPage({ page }) {
      const file = site.pages.read(page.file);
      if (!file || !mayHoldContainers(file.source.text, [treeFence])) return undefined;
      return {
        unlisted: file.fences([treeFence]).flatMap(({ container }) => container?.anchors ?? []),
      };
    },
  }),
});
