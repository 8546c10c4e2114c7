import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';
import { cached } from '../../../core/cache.ts';
import { Report } from '../../../core/diagnostic.ts';
import type { FeatureHooks, MarkResolver } from '../../../site/feature.ts';
import type { MarkdownFile } from '../../../site/markdown-file.ts';
import { patchOfFence } from '../../../site/resolve-marks.ts';
import type { Site } from '../../../site/site.ts';
import type { Wording } from '../../../site/summary.ts';
import { unmaskAfterPlugins } from './highlighting.ts';
import { escapeBraces, mayFollowSelector } from './syntax.ts';
import { HINT_MARK, outlineOfMark, PAGE_MARK, pageVisitors } from './visitors.ts';

/** Lets a page follow a selector that has `applyTo="page"`. The checks load only for such a page. */
export function pageHooks(site: Site): FeatureHooks {
  site.pages.configure({ prepareMdx: escapeBraces });
  const wordings = new WeakMap<MarkdownFile, Promise<Wording | undefined>>();

  const resolvePage: MarkResolver = async (marks, { file, locale, isStatic, report }) => {
    if (isStatic) return [];
    const { checkPage } = await import('./check.ts');
    const project = site.projectFor(file, locale);
    return Promise.all(
      marks.map(async (mark) => {
        const own = new Report();
        const page = await checkPage(
          outlineOfMark(mark, file),
          site.pages.read(file),
          project,
          own,
        );
        for (const diagnostic of own.diagnostics) report.diagnostics.push(diagnostic);
        const output = page && {
          model: page.selector,
          props: { sections: page.sections },
          source: '',
          wrapsContent: true,
        };
        return patchOfFence({ component: 'FilledPage' }, output, own);
      }),
    );
  };

  return {
    visitors: (page) => pageVisitors(page, site.kinds),
    marks: {
      [PAGE_MARK]: resolvePage,
      [HINT_MARK]: (marks, { isStatic }) =>
        isStatic ? [] : marks.map(({ fields: [hint] }) => ({ html: `<!--${hint}-->` })),
    },
    async wordingOf(file) {
      const page = site.pages.read(file);
      if (!page || !mayFollowSelector(page.source.text)) return undefined;
      const read = async () => (await import('./wording.ts')).readWording(page, site);
      // Under `astro dev`, the questions may change while the page does not.
      return site.settings.isDev ? read() : cached(wordings, page, read);
    },
    integration: () => pageIntegration(site),
    async check(file, report) {
      const page = site.pages.read(file);
      if (!page || !mayFollowSelector(page.source.text)) return;
      await (await import('./check.ts')).checkFile(page, site.projectFor(file), report);
    },
  };
}

function pageIntegration(site: Site): AstroIntegration {
  const plugin: Plugin = {
    name: 'wayfinder:placeholders',
    transform: {
      // Astro's own MDX plugin is among the first, and this has to precede it.
      order: 'pre',
      filter: { id: /\.mdx$/, code: /applyTo/i },
      handler: (code) => ({ code: escapeBraces(code, site.settings.features), map: null }),
    },
  };
  return {
    name: 'starlight-wayfinder/selector',
    hooks: {
      'astro:config:setup': ({ updateConfig }) =>
        void updateConfig({ vite: { plugins: [plugin] } }),
      'astro:config:done': ({ config }) => unmaskAfterPlugins(config.markdown.processor),
    },
  };
}
