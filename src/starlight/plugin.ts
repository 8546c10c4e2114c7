import type { StarlightPlugin } from '@astrojs/starlight/types';
import { createIntegration, type IntegrationInput } from '../astro/integration.ts';
import { toStarlightTranslations } from './translations.ts';

/** Adds to the Astro integration what only Starlight has: translations, and parts around a page's content. */
export function createPlugin(input: IntegrationInput): StarlightPlugin {
  return {
    name: 'starlight-wayfinder',
    hooks: {
      'i18n:setup'({ injectTranslations }) {
        injectTranslations(toStarlightTranslations(input.features));
      },
      'config:setup'({ addIntegration, addRouteMiddleware, config }) {
        addIntegration(createIntegration({ ...input, starlight: config }));
        addRouteMiddleware({
          entrypoint: 'starlight-wayfinder/internal/starlight/route-middleware',
        });
      },
    },
  };
}
