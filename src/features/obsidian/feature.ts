import { defineFeature } from '../../site/feature.ts';
import { optionsOrOff } from '../../site/options.ts';
import { obsidianOptions } from './plugin-options.ts';

/** Each stylesheet, and the classes that a page needs it for. */
const STYLES = {
  obsidian:
    /\bwf-(tag|mark|embed|block|media|callout|task-state|properties|placeholder|contents)\b/,
  math: /\bwf-math\b/,
};

/** Publishes an Obsidian vault into the docs folder. */
export const obsidianFeature = defineFeature({
  name: 'obsidian',
  options: optionsOrOff(obsidianOptions).default(false),
  setup: (site, options) => ({
    // The command writes such pages too, so this does not depend on the option.
    styles: (compiled) =>
      Object.entries(STYLES).flatMap(([sheet, classes]) => (classes.test(compiled) ? sheet : [])),
    ...(options && {
      integration: async () =>
        (await import('./integration.ts')).obsidianIntegration(site, options),
      beforeCheck: async (report) =>
        (await import('./integration.ts')).convertForCheck(site, options, report),
    }),
  }),
});
