import type { AstroIntegration } from 'astro';
import { Report } from '../../core/diagnostic.ts';
import type { FenceKind } from '../../core/fence.ts';
import { compileFence } from '../../markdown/compile-fence.ts';
import type { Site } from '../../site/site.ts';
import { bindImporter } from './bind-importer.ts';
import { sweepCache } from './cache.ts';
import { stopEngine } from './engine/client.ts';
import { reportMissingEngine, type PlainFenceOwner } from './plain-fences.ts';
import { tagsInPage, tagToFence } from './tags.ts';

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

/**
 * Fills the cache on another core while Astro compiles the site's Markdown.
 * It publishes and reports nothing: that is for the pages that turn out to be built.
 */
function drawAhead(site: Site): void {
  const { pages, settings } = site;
  const kinds = site.kinds.filter(({ name }) => name === 'd2');
  const project = { root: settings.root, kinds };
  async function drawPage(file: string) {
    const page = pages.read(file);
    if (!page || page.field('draft') === true) return;
    const fences = [...page.fences(kinds), ...tagsInPage(page).map(tagToFence)];
    await Promise.all(fences.map((fence) => compileFence(fence, project, new Report())));
  }
  // A page that cannot be read fails again, with a better message, when Astro comes to it.
  void Promise.allSettled(pages.allFiles().map(drawPage));
}
