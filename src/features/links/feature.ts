import { PLAIN_LINKS_MARK, STORED_END } from '../../core/plain-links.ts';
import { defineFeature } from '../../site/feature.ts';
import { optionsOrOff } from '../../site/options.ts';
import { backlinkHooks } from './backlink-hooks.ts';
import { BLOCK_MARK, blockResolver } from './block-ids.ts';
import { embeddedImages } from './embeds.ts';
import { linksIntegration } from './integration.ts';
import { LINK_MARK, linkResolver } from './link-marks.ts';
import { DEFAULT_LINK_OPTIONS, linkOptionsSchema, mergeLinkOptions } from './options.ts';
import { readPageOptions } from './page-options.ts';
import { plainLinksResolver } from './plain-links.ts';
import { BROKEN } from './resolve.ts';
import { compileWikilinks } from './shortcut.ts';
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
    if (!options) return { pageOptions, answers: { backlinks: () => null } };
    const links = new SiteLinks(site, mergeLinkOptions(DEFAULT_LINK_OPTIONS, options));
    return {
      ...backlinkHooks(links),
      pageOptions,
      checkFrontmatter: (page, report) => void readPageOptions(page, report),
      visitors: (page) => linkVisitors(page, links),
      aroundCompile: compileWikilinks(links),
      marks: {
        [LINK_MARK]: linkResolver(links),
        [PLAIN_LINKS_MARK]: plainLinksResolver(links),
        [BLOCK_MARK]: blockResolver(links),
      },
      cacheKey: () => [links.options, embeddedImages(links), STORED_END],
      styles(compiled) {
        // Under `astro dev`, a link may break without its page being compiled again.
        const mayBeBroken = site.settings.isDev || compiled.includes(BROKEN);
        return mayBeBroken && /wf~(link|plain-links|fence)~/.test(compiled) ? ['BrokenLink'] : [];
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
        for (const link of page.facts.links.wikilinks())
          links.report(link.at, links.resolve(link).problems, report);
      },
    };
  },
});
