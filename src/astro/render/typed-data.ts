import { isFileLink } from '../../core/content-ending.ts';
import type { Position } from '../../core/diagnostic.ts';
import type { Inline } from '../../core/inline.ts';
import type { IslandPage } from '../../core/island.ts';
import { startOf } from '../../core/position.ts';
import { PAGE_URLS_QUERY, textQuery, type PageUrls } from '../../core/query.ts';
import { decodePath } from '../../core/url.ts';
import { runQuery, canQueryBuild } from './run-query.ts';
import { currentFile, currentPage, type PageContext } from './page.ts';

/** What a component needs of the page that it is on, to finish data that was defined in code. */
export async function islandPage(context: PageContext, hydrated: boolean): Promise<IslandPage> {
  const file = (await currentFile(context)) ?? context.url.pathname;
  const { locale } = currentPage(context);
  const queryText = <Result>(type: string, text: string, origin?: Position) => {
    // Data that was made at run time has no file of the project.
    const at = origin && !/^(\/|<|\w+:)/.test(origin.file) ? origin : undefined;
    const query = canQueryBuild()
      ? { type, text, at: at ?? startOf(file), locale, page: file }
      : textQuery(type, text, at, locale);
    return runQuery<Result>(
      query,
      `${file}: This page is not prerendered in Node, so the wikilinks and block Markdown of its typed data must be known at build time. Define the data at the top level of a .ts or .js file, or move it to a fence or a YAML file.`,
    );
  };

  return {
    file,
    hydrated,
    async resolveLink(href) {
      if (!isFileLink(href)) return href;
      const urls = await runQuery<PageUrls>(
        PAGE_URLS_QUERY,
        'The pages are missing from this build.',
      );
      const url = URL.parse(href, `file:///${file}`);
      const page = url && urls[decodePath(url.pathname.slice(1)).normalize('NFC')];
      if (page) return (page.locales?.[locale] ?? page.own) + url.search + url.hash;
      // Only the build can suggest the page that was meant.
      if (canQueryBuild()) return queryText('link', href);
      console.warn(`[starlight-wayfinder] ${file}: There is no page "${href}".`);
      return href;
    },
    parseInline: (markdown) => queryText<Inline>('inline', markdown),
    renderMarkdown: (markdown, at) => queryText<string>('markdown', markdown, at),
  };
}
