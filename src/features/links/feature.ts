import { FENCE_MARK } from '../../markdown/fence-marks.ts';
import { defineFeature } from '../../site/feature.ts';
import { optionsOrOff } from '../../site/options.ts';
import { backlinkHooks } from './backlink-hooks.ts';
import { BLOCK_MARK, blockResolver } from './block-ids.ts';
import { embeddedImages, linksIntegration } from './integration.ts';
import { LINK_MARK, linkResolver } from './link-marks.ts';
import { DEFAULT_LINK_OPTIONS, linkOptionsSchema, mergeLinkOptions } from './options.ts';
import { readPageOptions } from './page-options.ts';
import { BROKEN } from './resolve.ts';
import { SiteLinks } from './site-links.ts';
import { backlinksTranslations } from './translations.ts';
import { linkVisitors } from './visitors.ts';

/** Wikilinks and backlinks. */
export const linksFeature = defineFeature({
  name: 'links',
  options: optionsOrOff(linkOptionsSchema).prefault({}),
  translations: { backlinks: backlinksTranslations },
  setup(site, options) {
    const pageOptions = ['links'];
    if (!options) return { pageOptions, queryHandlers: { backlinks: () => null } };
    const links = new SiteLinks(site, mergeLinkOptions(DEFAULT_LINK_OPTIONS, options));
    return {
      ...backlinkHooks(links),
      pageOptions,
      checkFrontmatter: (page, report) => void readPageOptions(page, report),
      visitors: (page) => linkVisitors(page, links),
      marks: { [LINK_MARK]: linkResolver(links), [BLOCK_MARK]: blockResolver(links) },
      cacheKey: () => [links.options, embeddedImages(links)],
      styles(compiled, marks) {
        // Under `astro dev`, a link may break without its page being compiled again.
        const mayBeBroken = site.settings.isDev || compiled.includes(BROKEN);
        const mayLink = marks.some(({ type }) => type === LINK_MARK || type === FENCE_MARK);
        return mayBeBroken && mayLink ? ['BrokenLink'] : [];
      },
      resolveWikilink(link, { locale, report }) {
        if (links.optionsOf(link.at.file).disable) return undefined;
        const resolved = links.resolve(link, locale);
        if (report) links.report(link.at, resolved.problems, report);
        return resolved;
      },
      integration: () => linksIntegration(links),
      check(file, report) {
        const page = site.pages.read(file);
        if (!page?.source.text.includes('[[') || links.optionsOf(file).disable) return;
        for (const link of page.facts.wikilinks)
          links.report(link.at, links.resolve(link).problems, report);
      },
    };
  },
});
