import { posix } from 'node:path';
import { cached } from '../../core/cache.ts';
import { Report } from '../../core/diagnostic.ts';
import type { Section } from '../../core/query.ts';
import { defineFeature, type FeatureHooks } from '../../site/feature.ts';
import type { PageRoute } from '../../site/page.ts';
import type { PageIndex } from '../../site/page-index.ts';
import { routeOf, splitLocale, urlOf } from '../../site/routes.ts';
import { checkRoute, checkTags } from './check.ts';
import { inlineTagVisitors, TAG_MARK } from './inline-tags.ts';
import { pageTagsQuery, tagPageQuery, tagSlugsQuery } from './model.ts';
import { tagOptionsSchema } from './options.ts';
import { readTag, readTags } from './read-tags.ts';
import { isBelow, tagLocales } from './routes.ts';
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

    /** The tags that no page of the author's stands for. */
    const generatedSlugs = (locale: string) =>
      tags().slugs.filter(
        (slug) => !pages.pageAt(routeOf(posix.join(options.route, slug), locale)),
      );

    /** The list that follows an author's page at a tag's URL. */
    const listBelow = async ({ page, route, locale }: PageRoute): Promise<Section | undefined> => {
      const { routing } = site.settings;
      if (!isBelow(options.route, route, routing)) return undefined;
      const list = await tags().pageOf(page.slug.slice(options.route.length + 1), locale);
      const others = list?.pages.filter(({ href }) => href !== urlOf(route, routing)) ?? [];
      if (!list || others.length + list.nested.length === 0) return undefined;
      return { view: 'TagPages', props: { ...list, pages: others } };
    };

    return {
      checkFrontmatter({ source }, report) {
        const page = pages.index.byFile(source.file);
        if (page) checkRoute(site, page, options.route, report);
        if (page) checkTags(site, page, report);
      },
      async addToPage(route) {
        const hasTags = readTags(route.page.tags).length > 0;
        const list = await listBelow(route);
        if (!hasTags && !list) return undefined;
        return {
          sections: [
            ...(hasTags ? [{ view: 'Tags', isBefore: true }] : []),
            ...(list ? [list] : []),
          ],
          styles: list ? ['Tags', 'TagPages'] : ['Tags'],
        };
      },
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
        'tag-slugs'({ locale }: { locale: string }) {
          // Under `astro dev`, a page that the tag pages hide never renders, and so is never checked.
          const report = new Report();
          for (const page of pages.index.pages) checkRoute(site, page, options.route, report);
          site.problems.add(report.diagnostics);
          return generatedSlugs(locale);
        },
        'tag-page': ({ slug, locale }: { slug: string; locale: string }) =>
          tags().pageOf(slug, locale),
        'page-tags'({ route }: { route: string }) {
          const page = pages.pageAt(route);
          return page && tags().linksOf(page, splitLocale(route, site.settings.routing)[0]);
        },
      },
      queries: () => [
        ...tagLocales(site.settings.routing).flatMap((locale) => [
          tagSlugsQuery(locale),
          ...generatedSlugs(locale).map((slug) => tagPageQuery(slug, locale)),
        ]),
        ...pages
          .routes()
          .flatMap(({ page, route }) => (page.tags.length > 0 ? pageTagsQuery(route) : [])),
      ],
      integration: async () => (await import('./integration.ts')).tagsIntegration(site, options),
    };
  },
});
