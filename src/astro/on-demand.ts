import type { IntegrationResolvedRoute } from 'astro';
import { quote } from '../core/diagnostic.ts';
import { matchPages } from '../site/privacy.ts';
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
  const all = pages.index.pages;
  if (!options.private) {
    if (!settings.hasOnDemandPages) return;
    return logger.info(
      'Pages rendered on demand are private, so they get no Markdown copy, catalogue entry or backlink. Set the option private: [] if they are public.',
    );
  }
  for (const glob of options.private.filter((each) => !all.some(matchPages(each))))
    logger.warn(
      `No page matches ${quote(glob)} in the option "private". Use page ids, such as "staff/**".`,
    );
}
