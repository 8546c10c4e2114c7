import { defineFeature } from '../../site/feature.ts';
import { optionsOrOff } from '../../site/options.ts';
import { patchOfFence } from '../../site/resolve-marks.ts';
import { d2Fence } from './fence.ts';
import { d2Integration } from './integration.ts';
import { d2OptionsSchema } from './options.ts';
import { ownerOfPlainFences, reportMissingEngine } from './plain-fences.ts';
import { tagQuery, type Tag } from './tag-query.ts';
import { compileTag, tagsInModule, tagsInPage } from './tags.ts';
import { d2Translations } from './translations.ts';

/** D2 diagrams. */
export const d2Feature = defineFeature({
  name: 'd2',
  options: optionsOrOff(d2OptionsSchema).prefault({}),
  translations: { d2: d2Translations },
  setup(site, options) {
    const { root, cacheDir, routing, hasCsp } = site.settings;
    const owner = ownerOfPlainFences(site);
    const fence = options
      ? {
          ...d2Fence({ root, cacheDir, base: routing.base, options, hasCsp }),
          // Only we know `src`, so a fence that has it is always ours.
          accepts: (attributes: string) => owner === 'ours' || /\bsrc\s*=/i.test(attributes),
        }
      : undefined;
    return {
      fence,
      cacheKey: () => owner,
      queryHandlers: {
        async d2(tag: Tag) {
          const { output, report } = await compileTag(tag, site);
          site.problems.add(report.diagnostics);
          return patchOfFence({ component: 'D2' }, output, report);
        },
      },
      queriesIn: (module) => tagsInModule(module).map(tagQuery),
      integration: () => d2Integration(site, fence, owner),
      async beforeCheck(report) {
        if (fence && owner === 'nobody') reportMissingEngine(site, fence, report);
      },
      async check(file, report) {
        for (const tag of tagsInPage(site.pages.read(file)))
          report.add((await compileTag(tag, site)).report.diagnostics);
      },
    };
  },
});
