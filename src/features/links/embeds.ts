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
