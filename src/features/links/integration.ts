import type { AstroIntegration } from 'astro';
import { join } from 'node:path';
import { IMAGE_ENDING } from '../../core/image-label.ts';
import type { SiteLinks } from './site-links.ts';

/**
 * The file behind each `![[image]]` of the site. An image must be known when its Markdown is
 * compiled, so cached pages hold only while this stays the same.
 */
export function embeddedImages(links: SiteLinks): string {
  const embeds = links.pages.allFiles().flatMap((file) => {
    const page = links.pages.read(file);
    if (!page?.source.text.includes('![[')) return [];
    return page.facts.wikilinks
      .filter(({ isEmbed, target }) => isEmbed && IMAGE_ENDING.test(target))
      .map(({ target }) => `${file} ${target} ${links.images.resolve(target, file).url}`);
  });
  return [...new Set(embeds)].join('\n');
}

/** Restarts `astro dev` when an embedded image moves, as only that makes Astro recompile its page. */
export function linksIntegration(links: SiteLinks): AstroIntegration {
  const { watcher, settings } = links.site;
  // This is never written. Vite does not watch the cache folder, so its change is announced by hand.
  const restartFile = join(settings.cacheDir, 'restart');
  return {
    name: 'starlight-wayfinder/links',
    hooks: {
      'astro:config:setup': ({ addWatchFile }) => addWatchFile(restartFile),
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
