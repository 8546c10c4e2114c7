import { Report } from '../core/diagnostic.ts';
import { startOf } from '../core/position.ts';
import type { Backlink } from '../features/links/backlinks-html.ts';
import type { Heading, Page } from '../features/links/model.ts';
import type { PageIndex } from '../features/links/page-index.ts';
import { findBacklinks } from '../markdown/backlinks.ts';
import type { Entry } from '../markdown/docs.ts';
import { placesOf } from '../markdown/known-links.ts';
import { createLinkResolver } from '../markdown/page-links.ts';
import type { Host } from './render/host.ts';
import type { Site } from './site.ts';

/** The host's part that knows the site's pages. */
export function createLinkHost({
  docs,
  links,
  problems,
  rendered,
  placesBacklinks,
}: Site): Pick<Host, 'usePages' | 'links' | 'backlinks' | 'fileLink'> {
  const backlinksByIndex = new WeakMap<PageIndex, Map<string, Backlink[]>>();
  let entries: readonly Entry[] = [];
  let headings = new Map<string, Heading[] | undefined>();

  /** Runs `resolve` with real headings. An MDX page has to be loaded for those, so it may run twice. */
  async function withHeadings<T>(
    resolve: (headingsOf: (page: Page) => Heading[] | undefined) => T,
  ) {
    const wanted = new Set<string>();
    const headingsOf = ({ file }: Page) => {
      if (!headings.has(file)) wanted.add(file);
      return headings.get(file);
    };
    const first = resolve(headingsOf);
    if (wanted.size === 0) return first;
    for (const file of [...wanted]) {
      // A page that cannot be loaded tells of that when it renders itself.
      const entry = entries.find((each) => each.file === file);
      headings.set(file, await entry?.headings().catch(() => undefined));
    }
    return resolve(headingsOf);
  }

  return {
    usePages(given) {
      if (given !== entries) [entries, headings] = [given, new Map()];
      docs.adopt(given);
    },

    async links(marked, locale) {
      if (!links) return [];
      for (const [file, own] of Map.groupBy(marked, ({ at }) => at.file))
        rendered.links.set(file, placesOf(own));
      const resolved = await withHeadings((headingsOf) =>
        marked.map((link) => links.resolve(link, { locale, headingsOf })),
      );
      const report = new Report();
      marked.forEach(({ at }, n) => {
        if (!resolved[n]?.problems) return;
        // On a fallback page, a link may name a heading that its target's translation lacks.
        const isFallback = (docs.index.byFile(at.file)?.locale ?? locale) !== locale;
        if (!isFallback) links.report(at, resolved[n]?.problems, report);
      });
      problems.add(report.diagnostics);
      return resolved.map((each) => (each.image ? undefined : each));
    },

    backlinks(route, file, isPlaced) {
      if (!links) return [];
      const report = new Report();
      const own = links.ownOptions(file, report).backlinks;
      problems.add(report.diagnostics);
      const isShown = isPlaced
        ? own !== false
        : !placesBacklinks && (own ?? links.options.backlinks);
      if (!isShown) return [];
      const all = backlinksByIndex.get(docs.index) ?? findBacklinks(links);
      backlinksByIndex.set(docs.index, all);
      return all.get(route) ?? [];
    },

    fileLink(href, file, locale) {
      const report = new Report();
      const url = createLinkResolver(docs, report, locale)(href, startOf(file));
      problems.add(report.diagnostics);
      return url;
    },
  };
}
