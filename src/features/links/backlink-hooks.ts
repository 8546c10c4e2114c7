import { readFileSync } from 'node:fs';
import { isFile } from '../../core/project-file.ts';
import type { FeatureHooks } from '../../site/feature.ts';
import { readImports } from '../../site/mdx-facts.ts';
import type { Page } from '../../site/page.ts';
import { backlinksQuestion } from './backlinks-html.ts';
import { backlinkSources, findBacklinks } from './backlinks.ts';
import { readPageOptions } from './page-options.ts';
import type { SiteLinks } from './site-links.ts';

const COMPONENT = 'starlight-wayfinder/components/Backlinks.astro';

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
      if (!(await backlinkSources(site)).has(route)) return undefined;
      return {
        sections: [{ view: 'Backlinks', props: { isAutomatic: true } }],
        styles: ['Backlinks'],
      };
    },
    answers: {
      backlinks: ({ route }: { route: string }) =>
        ownSetting(pages.pageAt(route)) === false ? [] : findBacklinks(site, route),
    },
    // With backlinks off, only a component can ask, and most sites have none.
    questions: async () => (options.backlinks ? allQuestions() : ownQuestions()),
    questionsIn: ({ code }) =>
      !options.backlinks && code.includes(COMPONENT) ? allQuestions() : [],
  };

  async function allQuestions() {
    return [...(await backlinkSources(site)).keys()].map(backlinksQuestion);
  }

  function ownQuestions() {
    const asking = pages.routes().filter(({ page }) => ownSetting(page));
    return asking.map(({ route }) => backlinksQuestion(route));
  }
}

function importsBacklinks(path: string): boolean {
  if (!path.endsWith('.astro') || !isFile(path)) return false;
  const [, script = ''] = readFileSync(path, 'utf8').split(/^---\s*$/m);
  return readImports(script).some(({ from }) => from === COMPONENT);
}
