import { cached } from '../core/cache.ts';
import { Report } from '../core/diagnostic.ts';
import { hasMarks } from '../core/marks.ts';
import {
  contentQuery,
  keyOf,
  routeQuery,
  STATIC_HTML_QUERY,
  type ContentResult,
  type Query,
} from '../core/query.ts';
import { checkContainerNames } from '../site/misspelt-containers.ts';
import { checkPageOptions } from '../site/page-options.ts';
import type { Site } from '../site/site.ts';
import { contentResult, staticHtmlResult, stylesOf } from './content-queries.ts';
import type { ContentStore } from './content-store.ts';
import { pageUrlsResult, routeResult, textHandlers } from './page-queries.ts';

/** Results by the key of their query. */
export type ResultTable = Record<string, unknown>;

/** A few queries overlap, so that none waits idly. All at once would hold every page's work in memory. */
const AT_ONCE = 8;

/**
 * Runs the queries of pages, in the process that runs the config and can read the project's files.
 * A build runs them ahead and bundles the results. `astro dev` runs them as each page renders.
 */
export class Queries {
  /** The marked HTML of each Markdown and MDX module, by its file. */
  readonly modules = new Map<string, string>();
  readonly #site: Site;
  readonly #handlers: Record<string, ((query: never) => unknown) | undefined>;
  /** A build's site does not change, and its server and prerender bundles ask the same. */
  readonly #results = new Map<string, Promise<unknown>>();
  #siteResults: Promise<ResultTable> | undefined;
  #store: ContentStore | undefined;

  constructor(site: Site) {
    this.#site = site;
    this.#handlers = {
      content: ({ file, isModule }: { file: string; isModule?: boolean }) => {
        const compiled = isModule ? this.modules.get(file) : site.pages.entries.get(file)?.html;
        return compiled === undefined ? null : contentResult(site, file, compiled);
      },
      'static-html': () => staticHtmlResult(site, (file) => this.#hasNoPatches(file)),
      route: ({ route }: { route: string }) => {
        this.#checkPage(site.pages.pageAt(route)?.file);
        return routeResult(site, route);
      },
      'page-urls': () => pageUrlsResult(site),
      ...textHandlers(site),
      ...Object.assign({}, ...site.hooks.map(({ queryHandlers }) => queryHandlers)),
    };
  }

  useStore(store: ContentStore): void {
    this.#store = store;
  }

  /** Brings the site's pages up to date with Astro's content store. */
  refresh(): void {
    const entries = this.#store?.readIfChanged();
    if (entries) this.#site.pages.useCollectionEntries(entries);
  }

  run(query: Query): Promise<unknown> {
    const run = async () => {
      if (this.#site.settings.isDev) this.refresh();
      const handler = Object.hasOwn(this.#handlers, query.type) && this.#handlers[query.type];
      if (!handler) throw new Error(`starlight-wayfinder has no query named "${query.type}".`);
      return (await handler(query as never)) ?? null;
    };
    return this.#site.settings.isDev ? run() : cached(this.#results, keyOf(query), run);
  }

  async runAll(queries: Query[]): Promise<ResultTable> {
    const results: unknown[] = [];
    const pending = queries.entries();
    const work = async () => {
      for (const [n, query] of pending) results[n] = await this.run(query);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return Object.fromEntries(queries.map((query, n) => [keyOf(query), results[n]]));
  }

  /** The results that a build's collections and routes need. Modules add their own. */
  siteResults(): Promise<ResultTable> {
    return (this.#siteResults ??= this.#siteQueries().then((all) => this.runAll(all)));
  }

  async #siteQueries(): Promise<Query[]> {
    const site = this.#site;
    const queries: Query[] = [];
    for (const [file, { html }] of site.pages.entries) {
      if (html && (hasMarks(html) || stylesOf(site, html, []).length > 0) && this.isBuilt(file))
        queries.push(contentQuery(file));
    }
    queries.push(STATIC_HTML_QUERY);
    for (const { route } of site.pages.routes()) queries.push(routeQuery(route));
    for (const hooks of site.hooks)
      for (const each of (await hooks.queries?.()) ?? []) queries.push(each);
    return queries;
  }

  /** Starlight leaves drafts out of a production build. Other collections may show theirs. */
  isBuilt(file: string): boolean {
    const { pages, settings } = this.#site;
    const page = pages.index.byFile(file) ?? pages.describe(file);
    return settings.includesDrafts || !page.draft || !page.isDocs;
  }

  /** A build resolves each entry's marks anyway, which shows the ones that need nothing done. */
  async #hasNoPatches(file: string): Promise<boolean> {
    const result = (await this.#results.get(keyOf(contentQuery(file)))) as
      ContentResult | undefined;
    return result !== undefined && Object.keys(result.patches).length === 0;
  }

  #checkPage(file: string | undefined): void {
    if (!file) return;
    const report = new Report();
    checkPageOptions(this.#site, file, report);
    checkContainerNames(this.#site, file, report);
    this.#site.problems.add(report.diagnostics);
  }
}
