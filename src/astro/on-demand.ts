import type { IntegrationResolvedRoute } from 'astro';
import { join } from 'node:path';
import { quote } from '../core/diagnostic.ts';
import { projectPath } from '../core/project-file.ts';
import { findFiles } from '../site/find-files.ts';
import { matchPages, nameOfRoute } from '../site/privacy.ts';
import { routeOfId } from '../site/routes.ts';
import type { SiteSettings } from '../site/settings.ts';
import type { Site } from '../site/site.ts';

/** Which pages are rendered for each request, by the routes that Astro has resolved. */
export function onDemandSettings(
  routes: IntegrationResolvedRoute[],
): Pick<SiteSettings, 'isOnDemand' | 'hasOnDemandPages'> {
  const pages = routes.filter(({ type, origin }) => type === 'page' && origin !== 'internal');
  const isStarlight = ({ entrypoint }: IntegrationResolvedRoute) =>
    /starlight[/\\](dist[/\\])?routes[/\\]/.test(entrypoint);
  const areDocsOnDemand = pages.some((route) => isStarlight(route) && !route.isPrerendered);
  const others = pages.filter((route) => !isStarlight(route));
  return {
    hasOnDemandPages: pages.some(({ isPrerendered }) => !isPrerendered),
    isOnDemand({ isDocs }, route) {
      if (isDocs) return areDocsOnDemand;
      const paths = [`/${route}`, `/${route}/`];
      const own = others.find(({ patternRegex }) => paths.some((path) => patternRegex.test(path)));
      return own?.isPrerendered === false;
    },
  };
}

/** Says which pages are private by default, and which globs of the option protect nothing. */
export function reportPrivacy({ pages, options, settings, logger }: Site): void {
  if (!options.private) {
    if (!settings.hasOnDemandPages) return;
    return logger.info(
      'Pages rendered on demand are private, so they get no Markdown copy, catalogue entry or backlink. Set the option private: [] if they are public.',
    );
  }
  const pagesDir = join(settings.srcDir, 'pages');
  const ownPages = findFiles(pagesDir, /\.(astro|html)$/).map((path) =>
    nameOfRoute(routeOfId(projectPath(pagesDir, path).replace(/\.\w+$/, '')), settings.routing),
  );
  const all = [...pages.index.pages, ...ownPages];
  for (const glob of options.private.filter((each) => !all.some(matchPages(each))))
    logger.warn(
      `No page matches ${quote(glob)} in the option "private". Use page ids, such as "staff/**".`,
    );
}
