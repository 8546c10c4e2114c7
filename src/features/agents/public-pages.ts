import type { Page } from '../../site/page.ts';
import { splitLocale } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import type { AgentOptions } from './options.ts';
import { pageRouteAt, type SiteRoute } from './routes.ts';

export interface AgentContext {
  site: Site;
  options: AgentOptions;
  /** Astro's routes, in the order of their priority. */
  routes: readonly SiteRoute[];
}

/** A page that anyone may read, at one of its URLs. */
export interface PublicPage {
  route: string;
  locale: string;
  /** This is missing where we know no Markdown file or collection entry, as for an `.astro` page. */
  page?: Page;
  /** It is rendered for each request, so a build has no HTML for it. */
  isOnDemand?: boolean;
  /** Another integration generates it, as it might a list of posts. It gets no Markdown copy. */
  isGenerated?: boolean;
  /** The file of a route that builds this page alone, such as an `.astro` page. */
  routeFile?: string | undefined;
}

/** The pages that programs are told of. `rendered` holds the routes for which there is HTML. */
export function publicPages(
  site: Site,
  routes: readonly SiteRoute[],
  rendered: ReadonlySet<string>,
): PublicPage[] {
  const { pages, settings } = site;
  const all = pages.routes();
  const known = all.flatMap(({ page, locale, route }): PublicPage | [] => {
    if (page.draft || page.isPrivate || page.slug === '404') return [];
    if (!settings.isOnDemand(page, route))
      return rendered.has(route) ? { page, locale, route } : [];
    // Only a request could tell which entries the site's own route for a collection shows.
    return page.isDocs || !page.collection ? { page, locale, route, isOnDemand: true } : [];
  });

  const knownRoutes = new Set(all.map(({ route }) => route));
  let mayShowHidden: ReturnType<typeof hiddenEntryTest> | undefined;
  const others = [...rendered].sort().flatMap((route): PublicPage | [] => {
    const [locale, slug] = splitLocale(route, settings.routing);
    const source = knownRoutes.has(route) ? undefined : pageRouteAt(routes, route);
    if (!source || /^(404|500)$/.test(slug) || pages.isPrivateRoute(route)) return [];
    if ((mayShowHidden ??= hiddenEntryTest(site))(route, source)) return [];
    const routeFile = source.pathname && source.entrypoint;
    return { route, locale, routeFile, isGenerated: source.origin !== 'project' };
  });
  return [...known, ...others];
}

/** Drafts, and entries of collections whose URLs we do not know, are not in the index of pages. */
function hiddenEntryTest({ pages }: Site): (route: string, source: SiteRoute) => boolean {
  const unlisted = [...pages.entries.keys()]
    .filter((file) => !pages.index.byFile(file))
    .map((file) => pages.describe(file))
    .filter(({ isDocs }) => !isDocs);
  const hasPrivate = unlisted.some(({ isPrivate }) => isPrivate);
  const drafts = unlisted.filter(({ draft }) => draft);
  return (route, { entrypoint, pathname }) => {
    const own = pages.read(entrypoint) && pages.describe(entrypoint);
    if (own) return own.draft || own.isPrivate;
    // Any route with parameters could be the one that shows a private entry.
    return !pathname && (hasPrivate || drafts.some(({ id }) => `/${route}`.endsWith(`/${id}`)));
  };
}
