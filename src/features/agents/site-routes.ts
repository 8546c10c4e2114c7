import type { IntegrationResolvedRoute } from 'astro';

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
