import type { AstroIntegration } from 'astro';
import { join } from 'node:path';
import { isInside } from '../core/project-file.ts';
import { IMAGE_ENDING } from '../features/links/images.ts';
import { embeddedImages } from '../markdown/embeds.ts';
import { PAGE_ENDING } from '../markdown/find-files.ts';
import type { Site } from './site.ts';

/** Keeps the index of pages and images true under `astro dev`. */
export function linksIntegration({
  docs,
  links,
  reload,
  cacheDir,
  srcDir,
}: Site): AstroIntegration {
  // Never written: Vite does not watch the cache folder, so its change is announced by hand.
  const restartFile = join(cacheDir, 'restart');

  function onImageMoved(path: string): void {
    const before = embeddedImages(docs);
    docs.forget(path);
    // Only a restart makes Astro compile unchanged Markdown again.
    if (embeddedImages(docs) !== before) reload.announce(restartFile);
  }

  return {
    name: 'starlight-wayfinder/links',
    hooks: {
      'astro:config:setup'({ addWatchFile }) {
        addWatchFile(restartFile);
      },
      'astro:server:setup'() {
        // Read now, so that there is an earlier state to compare with.
        if (links) void docs.images;
        reload.onChange((path, event) => {
          if (PAGE_ENDING.test(path)) {
            docs.forget(path);
            if (isInside(srcDir, path)) reload.request();
          } else if (links && IMAGE_ENDING.test(path) && event !== 'change') onImageMoved(path);
        });
      },
    },
  };
}
