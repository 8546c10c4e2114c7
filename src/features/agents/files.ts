import { Report } from '../../core/diagnostic.ts';
import { compileFence } from '../../markdown/compile-fence.ts';
import type { PageRoute } from '../../site/page.ts';
import { urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { catalogueFiles, type ListedPage } from './catalogue.ts';

/** Each public docs page at each of its URLs. */
export const publishedRoutes = ({ pages }: Site): PageRoute[] =>
  pages.routes().filter(({ page }) => page.isDocs && pages.isPublic(page));

/** The catalogue and its models, by path. */
export async function catalogueOf(site: Site): Promise<Map<string, string>> {
  const { routing } = site.settings;
  const kinds = site.kinds.filter(({ attributesOf }) => attributesOf);
  const listed: ListedPage[] = [];
  for (const { page, locale, route } of publishedRoutes(site)) {
    if (locale !== page.locale) continue;
    const fences = site.pages.read(page.file)?.fences(kinds) ?? [];
    const project = site.projectFor(page.file);
    const compiled = await Promise.all(
      fences.map((fence) => compileFence(fence, project, new Report())),
    );
    listed.push({
      url: urlOf(route, routing),
      locale: routing.languages[locale] ?? 'en',
      models: compiled.flatMap((output) => output?.model ?? []),
    });
  }
  return catalogueFiles(listed, routing.base);
}
