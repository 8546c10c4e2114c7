import { Report, type Position } from '../core/diagnostic.ts';
import type { Inline } from '../core/inline.ts';
import type { PageUrls, RouteResult } from '../core/query.ts';
import { createContext } from '../markdown/compile-fence.ts';
import { urlIn } from '../site/page-links.ts';
import { splitLocale } from '../site/routes.ts';
import type { Site } from '../site/site.ts';

/** The page at a route, and what the features add to it. */
export async function routeResult(site: Site, route: string): Promise<RouteResult | null> {
  const page = site.pages.pageAt(route);
  if (!page) return null;
  const [locale] = splitLocale(route, site.settings.routing);
  const result: RouteResult & Required<Omit<RouteResult, 'unlisted'>> = {
    file: page.file,
    head: [],
    sections: [],
    styles: [],
  };
  for (const hooks of page.isDocs ? site.hooks : []) {
    const added = await hooks.addToPage?.({ page, locale, route });
    result.head.push(...(added?.head ?? []));
    result.sections.push(...(added?.sections ?? []));
    if (added?.unlisted) result.unlisted = [...(result.unlisted ?? []), ...added.unlisted];
    result.styles.push(...(added?.styles ?? []));
  }
  return result;
}

export function pageUrlsResult({ pages: { index } }: Site): PageUrls {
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
export interface TextQuery {
  text: string;
  at: Position;
  locale: string | undefined;
  /** The file of the page that shows it. */
  page: string;
}

/** Resolves texts of typed data in the same way as a fence's texts. */
export function textHandlers(site: Site) {
  const withContext =
    <Result>(run: (query: TextQuery, context: ReturnType<typeof createContext>) => Result) =>
    async (query: TextQuery) => {
      const report = new Report();
      const project = site.projectFor(query.page, query.locale);
      const result = await run(query, createContext(project, report));
      site.problems.add(report.diagnostics);
      return result;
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
