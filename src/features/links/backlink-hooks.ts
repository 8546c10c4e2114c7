import { readFileSync } from 'node:fs';
import { isFile } from '../../core/project-file.ts';
import type { FeatureHooks } from '../../site/feature.ts';
import { readImports } from '../../site/mdx-facts.ts';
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

  let isInOverride: boolean | undefined;
  site.watcher.onChange(() => (isInOverride = undefined));

  return {
    async addToPage({ page, route }) {
      isInOverride ??= site.settings.overrides.some(importsBacklinks);
      const isSplash = pages.read(page.file)?.field('template') === 'splash';
      if (isInOverride || !(ownSetting(page) ?? (options.backlinks && !isSplash))) return undefined;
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

function importsBacklinks(path: string): boolean {
  if (!path.endsWith('.astro') || !isFile(path)) return false;
  const [, script = ''] = readFileSync(path, 'utf8').split(/^---\s*$/m);
  return readImports(script).some(({ from }) => from === COMPONENT);
}
