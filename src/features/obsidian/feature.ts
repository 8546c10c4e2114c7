import { defineFeature } from '../../site/feature.ts';
import { optionsOrOff } from '../../site/options.ts';
import { obsidianOptions } from './plugin-options.ts';

const OWN_CLASSES = /\bwf-(tag|embed|block|media|callout|highlight)\b/;

/** Publishes an Obsidian vault into the docs folder. */
export const obsidianFeature = defineFeature({
  name: 'obsidian',
  options: optionsOrOff(obsidianOptions).default(false),
  setup: (site, options) => ({
    // The command writes such pages too, so this does not depend on the option.
    styles: (compiled) => (OWN_CLASSES.test(compiled) ? ['obsidian'] : []),
    ...(options && {
      integration: async () =>
        (await import('./integration.ts')).obsidianIntegration(site, options),
      beforeCheck: async (report) =>
        (await import('./integration.ts')).convertForCheck(site, options, report),
    }),
  }),
});
