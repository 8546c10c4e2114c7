import { encodePath, withTrailingSlash } from '../../core/url.ts';
import { defineFeature } from '../../site/feature.ts';
import { optionsOrOff } from '../../site/options.ts';
import { agentOptionsSchema } from './options.ts';
import { copyPathOf } from './routes.ts';

/** Markdown copies of pages, a JSON catalogue and llms.txt, for programs. */
export const agentsFeature = defineFeature({
  name: 'agents',
  options: optionsOrOff(agentOptionsSchema).prefault({}),
  setup(site, options) {
    if (!options) return {};
    return {
      addToPage({ page, route }) {
        if (!options.markdown || !site.pages.isPublic(page)) return undefined;
        const { routing } = site.settings;
        const href = withTrailingSlash(routing.base) + encodePath(copyPathOf(route, routing));
        return {
          head: [{ tag: 'link', attrs: { rel: 'alternate', type: 'text/markdown', href } }],
        };
      },
      integration: async () => (await import('./integration.ts')).agentsIntegration(site, options),
    };
  },
});
