import type { StarlightPlugin } from '@astrojs/starlight/types';
import { backlinksFeature } from './features/links/translations.ts';
import { fenceKinds } from './markdown/kinds.ts';
import { d2Integration } from './starlight/d2/integration.ts';
import { agentsIntegration } from './starlight/agents.ts';
import { coreIntegration } from './starlight/integration.ts';
import { islandsIntegration } from './starlight/islands.ts';
import { linksIntegration } from './starlight/links.ts';
import { parseOptions, type WayfinderOptions } from './starlight/options.ts';
import { createSite } from './starlight/site.ts';
import { toStarlightTranslations } from './starlight/translations.ts';

export type { WayfinderOptions };

/** The Starlight plugin: `starlight({ plugins: [wayfinder()] })`. */
export default function wayfinder(userOptions?: WayfinderOptions): StarlightPlugin {
  const options = parseOptions(userOptions);
  return {
    name: 'starlight-wayfinder',
    hooks: {
      'i18n:setup'({ injectTranslations }) {
        const kinds = fenceKinds({ root: '', cacheDir: '' });
        injectTranslations(toStarlightTranslations([...kinds, backlinksFeature]));
      },
      async 'config:setup'(context) {
        const { addIntegration, addRouteMiddleware, config, updateConfig } = context;
        const site = createSite(options, context);

        if (options.obsidian) {
          const { obsidianIntegration } = await import('./features/obsidian/integration.ts');
          addIntegration(obsidianIntegration(site, options.obsidian));
        }
        addIntegration(coreIntegration(site));
        addIntegration(islandsIntegration(site));
        addIntegration(linksIntegration(site));
        addIntegration(d2Integration(site, context.command));
        if (options.agents) addIntegration(agentsIntegration(site, options.agents));
        addRouteMiddleware({ entrypoint: 'starlight-wayfinder/internal/route-middleware' });
        updateConfig({
          customCss: [...(config.customCss ?? []), 'starlight-wayfinder/styles.css'],
        });
      },
    },
  };
}
