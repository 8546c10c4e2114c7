import { getContainerRenderer } from '@astrojs/solid-js/container-renderer';
import type { AstroIntegration } from 'astro';
import { fileURLToPath } from 'node:url';
import { allowHydrationScripts } from './csp.ts';
import { COMPONENTS } from './vite/components.ts';
import { solidCompiler, solidPackages, solidScan } from './vite/solid.ts';

const OTHER_JSX = ['@astrojs/react', '@astrojs/preact', '@qwikdev/astro', '@qwik.dev/astro'];

/** JSX that is meant for something else, such as a generator of social images. */
const FOREIGN_JSX =
  /@jsxImportSource\s+(?!solid-js)|from\s*['"](react|preact|satori|@vercel\/og|hono)[/'"]/;

/**
 * Adds our renderer, and Solid unless the site has it. Solid's own integration loads Babel at once,
 * which adds a tenth to a small build, so we add the same parts and load Babel for the first JSX file.
 */
export function solidIntegration(): AstroIntegration {
  return {
    name: 'starlight-wayfinder/solid',
    hooks: {
      async 'astro:config:setup'({ addRenderer, command, config, updateConfig }) {
        const names = config.integrations.map(({ name }) => name);
        const hasOwnSolid = names.includes('@astrojs/solid-js');
        const hasOwnJsx = hasOwnSolid || OTHER_JSX.some((name) => names.includes(name));
        addRenderer({
          name: 'starlight-wayfinder',
          serverEntrypoint: 'starlight-wayfinder/internal/astro/renderer/server',
          clientEntrypoint: 'starlight-wayfinder/internal/astro/renderer/client',
        });
        if (!hasOwnSolid) addRenderer(getContainerRenderer());
        // The site's own Solid may be told to leave our components out, so we always compile them.
        const compiler = solidCompiler(
          (id, code) => id.startsWith(COMPONENTS) || (!hasOwnJsx && !FOREIGN_JSX.test(code)),
        );
        const plugins = [
          compiler,
          !hasOwnSolid && solidPackages(fileURLToPath(config.root), command === 'dev'),
          !hasOwnJsx && solidScan(),
        ];
        updateConfig({ vite: { plugins }, ...(await allowHydrationScripts(config)) });
      },
    },
  };
}
