import type { AstroConfig, AstroIntegration } from 'astro';
import { addToSatteri, type SatteriOptions } from '../markdown/satteri.ts';
import { addToUnified, type UnifiedOptions } from '../markdown/unified.ts';
import { createHost } from './host.ts';
import { hostKey } from './host-key.ts';
import { prebuild } from './prebuild.ts';
import { markdownCacheKey, type Site } from './site.ts';
import { dataImports, dataImportTypes } from './vite/data-imports.ts';
import { literalPositions } from './vite/literal-positions.ts';
import { ownDependencies } from './vite/own-dependencies.ts';
import { virtualModules } from './vite/virtual-modules.ts';

/** Joins the plugin to Astro: its Markdown processor, Vite and the end of a build. */
export function coreIntegration(site: Site): AstroIntegration {
  const host = createHost(site);
  let hasAdapter = false;
  return {
    name: 'starlight-wayfinder',
    hooks: {
      'astro:config:setup'({ config, updateConfig }) {
        Object.assign(globalThis, { [hostKey(site.secret)]: host });
        addToProcessor(config.markdown.processor, site);
        const plugins = [
          virtualModules(site, async () => (hasAdapter ? prebuild(site, host) : {})),
          dataImports(site),
          literalPositions(site.root),
          ownDependencies(site.root),
        ];
        updateConfig({ vite: { plugins } });
      },
      'astro:config:done'({ config, injectTypes }) {
        hasAdapter = config.adapter !== undefined;
        injectTypes({ filename: 'imports.d.ts', content: dataImportTypes(site.kinds) });
      },
      'astro:server:setup'({ server }) {
        site.reload.attach(server);
        site.reload.onChange(() => site.problems.forget());
      },
      'astro:build:done': () => site.problems.finish(),
    },
  };
}

function addToProcessor(processor: AstroConfig['markdown']['processor'], site: Site): void {
  // Astro clears its cache of rendered Markdown when anything in its config changes.
  Object.assign(processor.options, { wayfinderCacheKey: markdownCacheKey(site) });
  if (processor.name === 'satteri') addToSatteri(processor.options as SatteriOptions, site);
  else if (processor.name === 'unified') addToUnified(processor.options as UnifiedOptions, site);
  else {
    throw new Error(
      `starlight-wayfinder does not know the Markdown processor "${processor.name}". Use satteri() or unified().`,
    );
  }
}
