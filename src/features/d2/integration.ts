import type { AstroIntegration } from 'astro';
import { Report } from '../../core/diagnostic.ts';
import type { FenceKind } from '../../core/fence.ts';
import type { Site } from '../../site/site.ts';
import { bindImporter } from './bind-importer.ts';
import { sweepCache } from './cache.ts';
import { drawAhead } from './draw-ahead.ts';
import { stopEngine } from './engine/client.ts';
import { reportMissingEngine, type PlainFenceOwner } from './plain-fences.ts';

/** Starts and stops the engine with Astro. */
export function d2Integration(
  site: Site,
  fence: FenceKind | undefined,
  owner: PlainFenceOwner,
): AstroIntegration {
  let command: string;
  return {
    name: 'starlight-wayfinder/d2',
    hooks: {
      'astro:config:setup'(context) {
        command = context.command;
        context.updateConfig({ vite: { plugins: [bindImporter(site.settings.root)] } });
      },
      'astro:config:done'() {
        if (!fence || (command !== 'build' && command !== 'dev')) return;
        if (command === 'build') drawAhead(site);
        if (owner === 'astro-d2')
          site.logger.info(
            'd2 fences are left to astro-d2. Set the option d2: {} to draw them here.',
          );
        if (owner !== 'nobody') return;
        const report = new Report();
        reportMissingEngine(site, fence, report);
        site.problems.add(report.diagnostics);
      },
      'astro:server:done': stopEngine,
      async 'astro:build:done'() {
        sweepCache(site.settings.cacheDir);
        await stopEngine();
      },
    },
  };
}
