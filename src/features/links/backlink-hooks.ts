import type { FeatureHooks } from '../../site/feature.ts';
import { overridesImport } from '../../site/imports.ts';
import type { Page } from '../../site/page.ts';
import { BACKLINK_SOURCES_QUESTION, backlinksQuestion } from './backlinks-question.ts';
import { answerBacklinks, backlinkSources } from './backlinks.ts';
import { readPageOptions } from './page-options.ts';
import type { SiteLinks } from './site-links.ts';

const COMPONENT = 'starlight-wayfinder/components/Backlinks.astro';

const questionsAbout = (routes: string[]) =>
  routes.length > 0 ? [...routes.map(backlinksQuestion), BACKLINK_SOURCES_QUESTION] : [];

/** Ends pages with their backlinks, and answers the `<Backlinks>` component. */
export function backlinkHooks({ site, pages, options }: SiteLinks): FeatureHooks {
  const ownSetting = (page: Page | undefined) =>
    page && readPageOptions(pages.read(page.file)).backlinks;

  const isInOverride = overridesImport(site, COMPONENT);

  return {
    async addToPage({ page, route }) {
      const isSplash = pages.read(page.file)?.field('template') === 'splash';
      if (isInOverride() || !(ownSetting(page) ?? (options.backlinks && !isSplash)))
        return undefined;
      if (!(await backlinkSources(site)).byRoute.has(route)) return undefined;
      return {
        sections: [{ view: 'Backlinks', props: { isAutomatic: true } }],
        styles: ['Backlinks'],
      };
    },
    answers: {
      backlinks: ({ route }: { route: string }) =>
        ownSetting(pages.pageAt(route)) === false ? null : answerBacklinks(site, route),
      'backlink-sources': async () =>
        (await backlinkSources(site)).all.map(({ backlink }) => backlink),
    },
    // With backlinks off, only a component can ask, and most sites have none.
    questions: async () => (options.backlinks ? allQuestions() : ownQuestions()),
    questionsIn: ({ code }) =>
      !options.backlinks && code.includes(COMPONENT) ? allQuestions() : [],
  };

  async function allQuestions() {
    return questionsAbout([...(await backlinkSources(site)).byRoute.keys()]);
  }

  function ownQuestions() {
    const asking = pages.routes().filter(({ page }) => ownSetting(page));
    return questionsAbout(asking.map(({ route }) => route));
  }
}
