import type { AstroIntegration } from 'astro';
import { fileURLToPath } from 'node:url';
import type { Site } from './site.ts';
import { usesIslands } from './uses-islands.ts';

const OTHER_JSX = ['@astrojs/react', '@astrojs/preact', '@qwikdev/astro', '@qwik.dev/astro'];

/** Our components, as Vite names them. A pattern, since a glob would skip pnpm's dot folder. */
function ownComponents(): RegExp {
  const folder = fileURLToPath(new URL('../components/', import.meta.url)).replaceAll('\\', '/');
  return new RegExp(`^${folder.replace(/[$()*+.?[\]^{|}]/g, '\\$&')}.*\\.jsx`);
}

/** Adds our renderer, and Solid unless the site has it. */
export function islandsIntegration(site: Site): AstroIntegration {
  return {
    name: 'starlight-wayfinder/islands',
    hooks: {
      async 'astro:config:setup'({ addRenderer, config, updateConfig }) {
        const names = config.integrations.map(({ name }) => name);
        const hasOwnSolid = names.includes('@astrojs/solid-js');
        site.hasSolid = hasOwnSolid || usesIslands(site);
        if (!site.hasSolid) return;

        addRenderer({
          name: 'starlight-wayfinder',
          serverEntrypoint: 'starlight-wayfinder/internal/server',
          clientEntrypoint: 'starlight-wayfinder/internal/client',
        });
        const include = ownComponents();
        if (hasOwnSolid) {
          // The site's own may be told to leave our components out, so they are compiled first.
          const { default: solid } = await import('vite-plugin-solid');
          const plugin = { ...solid({ include, ssr: true, hot: false }), name: 'wayfinder:solid' };
          updateConfig({ vite: { plugins: [plugin] } });
        } else {
          const { default: solid } = await import('@astrojs/solid-js');
          const hasOtherJsx = OTHER_JSX.some((name) => names.includes(name));
          updateConfig({ integrations: [solid(hasOtherJsx ? { include } : {})] });
        }
      },
    },
  };
}
