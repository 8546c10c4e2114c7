import type { FeatureHooks } from '../../site/feature.ts';
import { overridesImport } from '../../site/imports.ts';
import type { Page } from '../../site/page.ts';
import { backlinksQuery } from './backlinks-html.ts';
import { backlinksOf, backlinkSources } from './backlinks.ts';
import { readPageOptions } from './page-options.ts';
import type { SiteLinks } from './site-links.ts';

const COMPONENT = 'starlight-wayfinder/components/Backlinks.astro';

/** Ends pages with their backlinks, and runs the queries of the `<Backlinks>` component. */
export function backlinkHooks({ site, pages, options }: SiteLinks): FeatureHooks {
  const ownSetting = (page: Page | undefined) =>
    page && readPageOptions(pages.read(page.file)).backlinks;

  const isInOverride = overridesImport(site, COMPONENT);

  return {
    async addToPage({ page, route }) {
      const isSplash = pages.read(page.file)?.field('template') === 'splash';
      if (isInOverride() || !(ownSetting(page) ?? (options.backlinks && !isSplash)))
        return undefined;
      if (!(await backlinkSources(site)).has(route)) return undefined;
      return {
        sections: [{ view: 'Backlinks', props: { isAutomatic: true } }],
        styles: ['Backlinks'],
      };
    },
    queryHandlers: {
      backlinks: ({ route }: { route: string }) =>
        ownSetting(pages.pageAt(route)) === false ? null : backlinksOf(site, route),
    },
    // With backlinks off, only a component can ask for them, and most sites have none.
    queries: async () => (options.backlinks ? allQueries() : ownQueries()),
    queriesIn: ({ code }) => (!options.backlinks && code.includes(COMPONENT) ? allQueries() : []),
  };

  async function allQueries() {
    return [...(await backlinkSources(site)).keys()].map(backlinksQuery);
  }

  function ownQueries() {
    const asking = pages.routes().filter(({ page }) => ownSetting(page));
    return asking.map(({ route }) => backlinksQuery(route));
  }
}
