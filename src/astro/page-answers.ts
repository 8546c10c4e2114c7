import { Report, type Position } from '../core/diagnostic.ts';
import type { Inline } from '../core/inline.ts';
import type { PageUrls, RouteAnswer } from '../core/question.ts';
import { createContext } from '../markdown/compile-fence.ts';
import { urlIn } from '../site/page-links.ts';
import { splitLocale } from '../site/routes.ts';
import type { Site } from '../site/site.ts';

/** The page at a route, and what the features add to it. */
export async function answerRoute(site: Site, route: string): Promise<RouteAnswer | null> {
  const page = site.pages.pageAt(route);
  if (!page) return null;
  const [locale] = splitLocale(route, site.settings.routing);
  const answer: RouteAnswer & Required<Omit<RouteAnswer, 'unlisted'>> = {
    file: page.file,
    head: [],
    sections: [],
    styles: [],
  };
  for (const hooks of page.isDocs ? site.hooks : []) {
    const added = await hooks.addToPage?.({ page, locale, route });
    answer.head.push(...(added?.head ?? []));
    answer.sections.push(...(added?.sections ?? []));
    if (added?.unlisted) answer.unlisted = [...(answer.unlisted ?? []), ...added.unlisted];
    answer.styles.push(...(added?.styles ?? []));
  }
  return answer;
}

export function answerPageUrls({ pages: { index } }: Site): PageUrls {
  const urls = index.pages.map((page) => {
    const locales = index.routing.locales.map((locale) => [locale, urlIn(page, locale, index)]);
    return [
      page.file.normalize('NFC'),
      { own: urlIn(page, undefined, index), locales: Object.fromEntries(locales) },
    ];
  });
  return Object.fromEntries(urls) as PageUrls;
}

/** A text of typed data, which exists only once its page runs. */
export interface TextQuestion {
  text: string;
  at: Position;
  locale: string | undefined;
  /** The file of the page that shows it. */
  page: string;
}

/** Resolves texts of typed data as those of a fence are resolved. */
export function textAnswers(site: Site) {
  const withContext =
    <Answer>(run: (question: TextQuestion, context: ReturnType<typeof createContext>) => Answer) =>
    async (question: TextQuestion) => {
      const report = new Report();
      const project = site.projectFor(question.page, question.locale);
      const answer = await run(question, createContext(project, report));
      site.problems.add(report.diagnostics);
      return answer;
    };
  return {
    link: withContext(({ text, at }, context) => context.resolveLink?.(text, at)),
    inline: withContext(async ({ text, at }, context): Promise<Inline> => {
      const { parseInline } = await import('../core/parse-inline.ts');
      return parseInline(text, at, context);
    }),
    markdown: withContext(({ text, at }, context) => context.renderMarkdown?.(text, at)),
  };
}
