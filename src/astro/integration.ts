import type { AstroIntegration } from 'astro';
import { addToProcessor } from '../markdown/processors.ts';
import { markdownPasses } from '../site/markdown-passes.ts';
import { readSettings, type StarlightSettings } from '../site/settings.ts';
import { Site, type SiteInput } from '../site/site.ts';
import { assetsIntegration } from './assets.ts';
import { siteIntegration } from './site-integration.ts';
import { solidIntegration } from './solid.ts';

const NAME = 'starlight-wayfinder';

export interface IntegrationInput extends Pick<SiteInput, 'features' | 'options' | 'givenOptions'> {
  starlight?: StarlightSettings;
}

/** The Astro integration. It sets the site up, and adds an integration for each of its jobs. */
export function createIntegration({ starlight, ...input }: IntegrationInput): AstroIntegration {
  return {
    name: NAME,
    hooks: {
      async 'astro:config:setup'({ command, config, logger, updateConfig }) {
        if (config.integrations.filter(({ name }) => name === NAME).length > 1) {
          throw new Error(
            `${NAME} is in the config twice. Keep either the Starlight plugin or the Astro integration.`,
          );
        }
        const isDev = command === 'dev';
        const settings = { ...readSettings(config, starlight), isDev, includesDrafts: isDev };
        const site = new Site({ ...input, settings, logger });
        addToProcessor(config.markdown.processor, markdownPasses(site));

        const ofFeatures = await Promise.all(site.hooks.map((hooks) => hooks.integration?.()));
        const [first, last] = siteIntegration(site, starlight);
        const all = [first, ...ofFeatures, solidIntegration(), assetsIntegration(site), last];
        updateConfig({ integrations: all.filter((each) => each !== undefined) });
      },
    },
  };
}
