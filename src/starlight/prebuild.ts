import { routeOf, urlOf } from '../features/links/urls.ts';
import { tagKey } from './d2/tag.ts';
import { findTags } from './d2/tags.ts';
import { backlinksKey, fenceKey, linkKey } from './host-key.ts';
import type { Host } from './render/host.ts';
import type { Prebuilt } from './render/prebuilt-host.ts';
import type { Site } from './site.ts';

/** Asks the host ahead for all that pages will ask, since a deployed server has no host. */
export async function prebuild({ docs, links, kinds }: Site, host: Host): Promise<Prebuilt> {
  const { index } = docs;
  const locales = new Set([index.routing.defaultLocale, ...index.routing.locales]);
  const prebuilt: Required<Prebuilt> = {
    fences: {},
    diagrams: {},
    links: {},
    backlinks: {},
    urls: {},
  };

  for (const file of docs.allFiles()) {
    const page = docs.describe(file);
    if (page.draft && !docs.settings.includesDrafts) continue;
    for (const fence of docs.read(file)?.fences(kinds) ?? []) {
      prebuilt.fences[fenceKey(fence)] = await host.fence(fence, undefined);
    }
    for (const { tag } of findTags(docs.read(file))) {
      prebuilt.diagrams[tagKey(tag)] = await host.diagram(tag, undefined);
    }
    const marked = links?.wikilinksOf(file) ?? [];
    const isPage = index.byFile(file) !== undefined;
    if (isPage) prebuilt.urls[file] = urlOf(routeOf(page.slug, page.locale), index.routing);

    for (const locale of locales) {
      if (isPage && index.inLocale(page, locale)?.file !== file) continue;
      const resolved = await host.links(marked, locale);
      marked.forEach((link, n) => {
        const { href, className, label } = resolved[n] ?? {};
        if (label !== undefined) prebuilt.links[linkKey(link, locale)] = { href, className, label };
      });
      for (const isPlaced of isPage ? [false, true] : []) {
        const route = routeOf(page.slug, locale);
        prebuilt.backlinks[backlinksKey(route, isPlaced)] = host.backlinks(route, file, isPlaced);
      }
    }
  }
  return prebuilt;
}
