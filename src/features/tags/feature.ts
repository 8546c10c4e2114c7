import { cached } from '../../core/cache.ts';
import { Report } from '../../core/diagnostic.ts';
import { defineFeature, type FeatureHooks } from '../../site/feature.ts';
import type { PageIndex } from '../../site/page-index.ts';
import { splitLocale } from '../../site/routes.ts';
import { checkRoute, checkTags } from './check.ts';
import { inlineTagVisitors, TAG_MARK } from './inline-tags.ts';
import { pageTagsQuery, TAG_SLUGS_QUERY, tagPageQuery } from './model.ts';
import { tagOptionsSchema } from './options.ts';
import { readTag, readTags } from './read-tags.ts';
import { tagLocales } from './routes.ts';
import { TagIndex } from './tag-index.ts';
import { tagTranslations } from './translations.ts';

/** Shows the `tags` of pages as links, and gives each tag a page. */
export const tagsFeature = defineFeature({
  name: 'tags',
  options: tagOptionsSchema,
  translations: { tags: tagTranslations },
  setup(site, options): FeatureHooks {
    if (!options) return { queryHandlers: { 'page-tags': () => [] } };
    const { pages } = site;
    pages.configure({ readsOpenings: true });
    const indexes = new WeakMap<PageIndex, TagIndex>();
    const tags = () => cached(indexes, pages.index, () => new TagIndex(site, options.route));

    return {
      checkFrontmatter({ source }, report) {
        const page = pages.index.byFile(source.file);
        if (page) checkRoute(site, page, options.route, report);
        if (page) checkTags(site, page, report);
      },
      addToPage: ({ page }) =>
        readTags(page.tags).length > 0
          ? { sections: [{ view: 'Tags', isBefore: true }], styles: ['Tags'] }
          : undefined,
      visitors: inlineTagVisitors,
      cacheKey: () => TAG_MARK,
      marks: {
        [TAG_MARK]: (marks, { file, locale = pages.describe(file).locale }) =>
          marks.map(({ fields: [text = ''] }) => {
            const tag = readTag(text);
            const href = typeof tag === 'string' ? undefined : tags().hrefOf(tag.slug, locale);
            return href ? { tag: 'a', href } : undefined;
          }),
      },
      queryHandlers: {
        'tag-slugs'() {
          // Under `astro dev`, a page that the tag pages hide never renders, and so is never checked.
          const report = new Report();
          for (const page of pages.index.pages) checkRoute(site, page, options.route, report);
          site.problems.add(report.diagnostics);
          return tags().slugs;
        },
        'tag-page': ({ slug, locale }: { slug: string; locale: string }) =>
          tags().pageOf(slug, locale),
        'page-tags'({ route }: { route: string }) {
          const page = pages.pageAt(route);
          return page && tags().linksOf(page, splitLocale(route, site.settings.routing)[0]);
        },
      },
      queries: () => [
        TAG_SLUGS_QUERY,
        ...tagLocales(site.settings.routing).flatMap((locale) =>
          tags().slugs.map((slug) => tagPageQuery(slug, locale)),
        ),
        ...pages
          .routes()
          .flatMap(({ page, route }) => (page.tags.length > 0 ? pageTagsQuery(route) : [])),
      ],
      integration: async () => (await import('./integration.ts')).tagsIntegration(site, options),
    };
  },
});
