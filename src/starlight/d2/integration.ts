import type { AstroIntegration } from 'astro';
import { fileURLToPath } from 'node:url';
import { sweepCache } from '../../features/d2/cache.ts';
import { stopEngine } from '../../features/d2/engine/client.ts';
import type { Site } from '../site.ts';
import { bindImporter } from './bind-importer.ts';
import { drawAhead } from './draw-ahead.ts';

/** Publishes the diagrams' files, and starts and stops the engine with Astro. */
export function d2Integration(site: Site, command: string): AstroIntegration {
  const publish = ({ dir }: { dir: URL }) => site.diagrams.writeTo(fileURLToPath(dir));

  return {
    name: 'starlight-wayfinder-d2',
    hooks: {
      'astro:config:setup'({ updateConfig }) {
        updateConfig({ vite: { plugins: [bindImporter(site.root)] } });
      },
      'astro:config:done'() {
        if (command === 'build') drawAhead(site);
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use(site.diagrams.middleware);
      },
      'astro:server:done': stopEngine,
      // Before an adapter gathers the output. A site with no prerendered page skips this hook.
      'astro:build:generated': publish,
      async 'astro:build:done'(build) {
        publish(build);
        sweepCache(site.cacheDir);
        await stopEngine();
      },
    },
  };
}
