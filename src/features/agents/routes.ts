import type { IntegrationResolvedRoute } from 'astro';
import type { Routing } from '../../site/routes.ts';

export type SiteRoute = Pick<
  IntegrationResolvedRoute,
  'type' | 'origin' | 'pattern' | 'patternRegex' | 'pathname' | 'entrypoint' | 'isPrerendered'
>;

/** The first of Astro's prerendered page routes that can build a route. */
export const pageRouteAt = (routes: readonly SiteRoute[], route: string): SiteRoute | undefined =>
  routes.find(
    ({ type, isPrerendered, patternRegex }) =>
      type === 'page' &&
      isPrerendered &&
      (patternRegex.test(`/${route}`) || patternRegex.test(`/${route}/`)),
  );

/**
 * Whether one of the routes is meant for a file that we would write. A route such as `[...slug]`
 * matches every path, so it also has to name the file's ending.
 */
export function providesFile(routes: readonly SiteRoute[], path: string): boolean {
  const ending = /(\.html)?\.\w+$/.exec(path)?.[0] ?? '';
  return routes.some(
    ({ pattern, patternRegex }) =>
      pattern.endsWith(ending) && (patternRegex.test(`/${path}`) || patternRegex.test(`/${path}/`)),
  );
}

/** Where a page's Markdown copy is, from the site's base. */
export const copyPathOf = (route: string, { format }: Pick<Routing, 'format'>): string =>
  route && format === 'file' ? `${route}.html.md` : `${route}${route && '/'}index.html.md`;

/** The same copy is also where agents try first: at the page's URL with `.md` appended. */
export const shortCopyPathOf = (route: string): string => `${route || 'index'}.md`;
