import { Report } from '../../core/diagnostic.ts';
import { mayHoldContainers } from '../../markdown/container.ts';
import { defineFeature } from '../../site/feature.ts';
import { compareTranslations } from './compare-translations.ts';
import { treeFence } from './fence.ts';

/** Decision trees. */
export const treeFeature = defineFeature({
  name: 'tree',
  fence: treeFence,
  setup: (site) => ({
    async addToPage({ page }) {
      const report = new Report();
      await compareTranslations(site, page, report);
      site.problems.add(report.diagnostics);

      const file = site.pages.read(page.file);
      if (!file || !mayHoldContainers(file.source.text, [treeFence])) return undefined;
      // The headings of a tree in Markdown are its nodes, which the wizard shows one at a time.
      return {
        unlisted: file.fences([treeFence]).flatMap(({ container }) => container?.anchors ?? []),
      };
    },
    async check(file, report) {
      const page = site.pages.index.byFile(file);
      if (page) await compareTranslations(site, page, report);
    },
  }),
});
