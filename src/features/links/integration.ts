import type { AstroIntegration } from 'astro';
import { join } from 'node:path';
import { embeddedImages } from './embeds.ts';
import { IMAGE_ENDING } from '../../core/image-label.ts';
import { readAhead } from '../../site/read-ahead.ts';
import type { SiteLinks } from './site-links.ts';

/**
 * Gives a large build's links a head start. It also restarts `astro dev` when an embedded image moves,
 * as only that makes Astro recompile its page.
 */
export function linksIntegration(links: SiteLinks): AstroIntegration {
  const { watcher, settings, logger } = links.site;
  // This is never written. Vite does not watch the cache folder, so its change is announced by hand.
  const restartFile = join(settings.cacheDir, 'restart');
  let isBuild = false;
  let reading: Promise<void> | undefined;
  return {
    name: 'starlight-wayfinder/links',
    hooks: {
      'astro:config:setup'({ addWatchFile, command }) {
        isBuild = command === 'build';
        addWatchFile(restartFile);
      },
      'astro:config:done'() {
        if (!isBuild || !links.options.backlinks) return;
        reading = readAhead(links.pages).catch((error: unknown) =>
          logger.warn(
            `The pages could not be read ahead, so this build is slower. ${String(error)}`,
          ),
        );
      },
      'astro:build:start': () => reading,
      'astro:server:setup'() {
        // Read them now, so that there is an earlier state to compare with.
        void links.images;
        watcher.onChange((path, event) => {
          if (event === 'change' || !IMAGE_ENDING.test(path)) return;
          const before = embeddedImages(links);
          links.forgetImages();
          if (embeddedImages(links) !== before) watcher.announce(restartFile);
        });
      },
    },
  };
}
