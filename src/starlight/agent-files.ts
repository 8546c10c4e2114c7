import { catalogueFiles, type ListedPage } from '../features/agents/catalogue.ts';
import { Report } from '../core/diagnostic.ts';
import type { Model } from '../core/model.ts';
import type { Page } from '../features/links/model.ts';
import { routeOf, splitLocale, twinPathOf, urlOf } from '../features/links/urls.ts';
import { compileFence } from '../markdown/compile-fence.ts';
import type { MarkedLink } from '../markdown/link-marker.ts';
import { markdownTwin } from '../markdown/twin.ts';
import { projectOf } from './host.ts';
import type { Site } from './site.ts';

export interface Shown {
  page: Page;
  /** Not the page's own, where Starlight falls back to it. */
  locale: string;
  route: string;
  twinPath: string;
}

/** Each published page at each of its URLs. */
export function shownPages({ docs: { index } }: Site): Shown[] {
  const { routing } = index;
  const locales = [...new Set([routing.defaultLocale, ...routing.locales])];
  return index.pages
    .filter(({ draft, slug }) => !draft && slug !== '404')
    .flatMap((page) =>
      locales
        .filter((locale) => index.inLocale(page, locale) === page)
        .map((locale) => {
          const route = routeOf(page.slug, locale);
          return { page, locale, route, twinPath: twinPathOf(route, routing) };
        }),
    );
}

export function twinOf({ page, locale, route }: Shown, site: Site): string {
  const { docs, kinds, links, rendered } = site;
  const isLinked = links && !links.optionsOf(page.file).disable;
  const resolve = isLinked ? (link: MarkedLink) => links.resolve(link, { locale }) : undefined;
  return markdownTwin(page, {
    docs,
    kinds,
    resolve,
    components: rendered.componentsOf(route),
    rendered: rendered.links.get(page.file),
  });
}

/** The catalogue and its models, by path. */
export async function catalogueOf(site: Site): Promise<Map<string, string>> {
  const { docs, rendered } = site;
  const { routing } = docs.index;
  const listed = (route: string, models: Model[]): ListedPage => ({
    url: urlOf(route, routing),
    locale: routing.languages[splitLocale(route, routing)[0]] ?? 'en',
    models: models.filter(({ type }) =>
      site.kinds.some((kind) => kind.name === type && kind.attributesOf),
    ),
  });
  const pages: ListedPage[] = [];
  const shown = shownPages(site);
  for (const { page, locale, route } of shown) {
    if (locale !== page.locale) continue;
    // A page that is rendered on demand has not been by now, but its fences can be read.
    const models = rendered.has(route)
      ? [...rendered.of(route).all.values()]
      : await fenceModels(page, site);
    pages.push(listed(route, models));
  }
  // The rest are the site's own pages, outside the docs collection.
  const slugs = new Set(docs.index.pages.map(({ slug }) => slug));
  for (const route of rendered.routes().sort()) {
    if (!slugs.has(splitLocale(route, routing)[1]))
      pages.push(listed(route, [...rendered.of(route).all.values()]));
  }
  return catalogueFiles(pages, routing.base);
}

async function fenceModels(page: Page, site: Site): Promise<Model[]> {
  const listedKinds = site.kinds.filter(({ attributesOf }) => attributesOf);
  const fences = site.docs.read(page.file)?.fences(listedKinds) ?? [];
  const compiled = await Promise.all(
    fences.map((fence) => compileFence(fence, projectOf(site), new Report())),
  );
  return compiled.flatMap((output) => output?.model ?? []);
}
