import type { HookParameters, StarlightPlugin } from '@astrojs/starlight/types';
import { createIntegration, type IntegrationInput } from '../astro/integration.ts';
import { localesOf } from '../site/locales.ts';
import { stringsFor } from './translations.ts';

/** Adds to the Astro integration what only Starlight has: translations, and parts around a page's content. */
export function createPlugin(input: IntegrationInput): StarlightPlugin {
  let inject: HookParameters<'i18n:setup'>['injectTranslations'] | undefined;
  return {
    name: 'starlight-wayfinder',
    hooks: {
      // Starlight bundles every language that it is given, and this hook is not told which ones the
      // site has. So it gets English now, and the site's languages once the config is known.
      'i18n:setup'({ injectTranslations }) {
        inject = injectTranslations;
        inject({ en: stringsFor(input.features, 'en') });
      },
      'config:setup'({ addIntegration, addRouteMiddleware, astroConfig, config, useTranslations }) {
        for (const tag of Object.values(localesOf(astroConfig.i18n, config).languages)) {
          // A string that another plugin has set stays. A locale from Astro's config has none yet.
          const existing = useTranslations(tag).all() as object | undefined;
          const missing = Object.entries(stringsFor(input.features, tag)).filter(
            ([key]) => !(existing && key in existing),
          );
          inject?.({ [tag]: Object.fromEntries(missing) });
        }
        addIntegration(createIntegration({ ...input, starlight: config }));
        addRouteMiddleware({
          entrypoint: 'starlight-wayfinder/internal/starlight/route-middleware',
        });
      },
    },
  };
}
