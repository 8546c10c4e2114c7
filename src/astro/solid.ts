import { getContainerRenderer } from '@astrojs/solid-js/container-renderer';
import type { AstroConfig, AstroIntegration } from 'astro';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findDepPkgJsonPath } from 'vitefu';
import { WRAPPER_RENDERER } from '../core/renderer-tag.ts';
import { allowHydrationScripts } from './csp.ts';
import { frameworksOf, isSolidJsx } from './frameworks.ts';
import { clientOnlyIslands } from './vite/client-only.ts';
import { COMPONENTS } from './vite/components.ts';
import { solidCompiler, solidPackages, solidScan } from './vite/solid.ts';
import { wrapperImports } from './vite/wrapper-imports.ts';

const RENDERERS = 'starlight-wayfinder/internal/astro/renderer';

/**
 * Adds our renderers, and Solid unless the site has it. Solid's own integration loads Babel at once,
 * which adds a tenth to a small build, so we add the same pieces and load Babel for the first JSX file.
 */
export function solidIntegration(): AstroIntegration {
  return {
    name: 'starlight-wayfinder/solid',
    hooks: {
      async 'astro:config:setup'({ addRenderer, command, config, updateConfig }) {
        await checkSolid(config);
        const frameworks = await frameworksOf(config);
        const { names, hasSolid, hasOtherJsx } = frameworks;
        addRenderer({
          name: 'starlight-wayfinder',
          serverEntrypoint: `${RENDERERS}/server`,
          clientEntrypoint: `${RENDERERS}/client`,
        });
        addRenderer({
          name: WRAPPER_RENDERER,
          serverEntrypoint: `${RENDERERS}/server`,
          clientEntrypoint: `${RENDERERS}/wrapper-client`,
        });
        // Solid's renderer would claim any component of another JSX framework that renders nothing.
        if (!hasSolid && !hasOtherJsx) {
          // Astro falls back to a site's framework only while no other renderer has an official name.
          const solid = getContainerRenderer();
          addRenderer(names.length === 0 ? solid : { ...solid, name: 'solid-js' });
        }
        const plugins = [
          // The site's own Solid may be told to leave our components out, so we always compile them.
          solidCompiler(
            (id, code) => id.startsWith(COMPONENTS) || isSolidJsx(id, code, frameworks),
          ),
          wrapperImports(),
          clientOnlyIslands(names),
          !hasSolid && solidPackages(fileURLToPath(config.root), command === 'dev'),
          !hasSolid && !hasOtherJsx && solidScan(),
        ];
        updateConfig({ vite: { plugins }, ...(await allowHydrationScripts(config)) });
      },
    },
  };
}

/** Yarn does not install peer dependencies, and without this check the build fails deep inside the bundler. */
export async function checkSolid({ root }: Pick<AstroConfig, 'root'>, ownFolder = COMPONENTS) {
  const path =
    (await findDepPkgJsonPath('solid-js', fileURLToPath(root))) ??
    (await findDepPkgJsonPath('solid-js', ownFolder));
  const version = path && (JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version;
  if (version?.startsWith('1.')) return;
  const found = version ? `version ${version} is installed` : 'it is not installed';
  throw new Error(
    `starlight-wayfinder needs version 1 of solid-js, but ${found}. Add "solid-js@1" to your site, for example with "yarn add solid-js@1".`,
  );
}
