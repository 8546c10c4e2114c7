import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from '../core/digest.ts';
import { projectPath } from '../core/project-file.ts';
import { STATIC_HTML_QUERY, type Query } from '../core/query.ts';
import { findFiles } from '../site/find-files.ts';
import { routeOfId } from '../site/routes.ts';
import type { Site } from '../site/site.ts';
import type { ResultTable } from './queries.ts';

// With `experimental.incrementalBuild`, Astro restores a page whose code and `cacheKey` are unchanged.
// Neither shows that a link's target, a backlink or a `src=` file has changed, and Astro has no hook
// for adding to them. So we delete Astro's copy of such a page, which makes Astro render it again.

/** Keeps a module out of the hash of a page's code, as Astro does for its own content store. */
export const NOT_PAGE_CODE = { astroIncremental: { kind: 'content-data' } };

/** Stands for every route that is not a Markdown page's, such as a list of posts, and may show any of them. */
const OTHER_ROUTES = '/';

export class IncrementalCache {
  readonly #site: Site;
  readonly #folder: string;
  /** A digest of the results that each route's cached copy was rendered with. */
  #digests = new Map<string, string>();
  #routesByFile = new Map<string, { route: string }[]>();

  constructor(site: Site, cacheDir: URL) {
    this.#site = site;
    this.#folder = fileURLToPath(cacheDir);
  }

  get #file(): string {
    return join(this.#folder, 'wayfinder-pages.json');
  }

  /** Deletes the cached pages whose results differ from those of the last build. */
  dropOutdated(results: ResultTable): void {
    const saved = existsSync(this.#file) ? readFileSync(this.#file, 'utf8') : '[]';
    const previous = new Map<string, string>(JSON.parse(saved));
    this.#digests = this.#digestsOf(results);
    const copies = join(this.#folder, 'dist');
    for (const path of findFiles(copies, /./)) {
      const own = routeOfId(projectPath(copies, path).replace(/\.html$/, ''));
      const route = this.#digests.has(own) ? own : OTHER_ROUTES;
      if (previous.get(route) !== this.#digests.get(route)) rmSync(path);
    }
    this.#save();
  }

  /** A query that exists only while a page renders cannot be compared ahead, so that page is never restored. */
  neverRestore(query: Query): void {
    const count = this.#digests.size;
    for (const route of [...(this.#routesOf(query) ?? this.#digests.keys()), OTHER_ROUTES])
      this.#digests.delete(route);
    if (this.#digests.size < count) this.#save();
  }

  #digestsOf(results: ResultTable): Map<string, string> {
    const routes = this.#site.pages.routes();
    this.#routesByFile = Map.groupBy(routes, ({ page }) => page.file);
    const byRoute = new Map(routes.map(({ route }) => [route, [] as string[]]));
    const shared: string[] = [];
    const all: string[] = [];
    for (const [key, result] of Object.entries(results)) {
      const query = JSON.parse(key) as Query;
      const text = digest(key + JSON.stringify(result));
      all.push(text);
      // A page's static HTML changes only when the result about its own file does.
      const owners = query.type === STATIC_HTML_QUERY.type ? [] : this.#routesOf(query);
      if (!owners) shared.push(text);
      for (const route of owners ?? []) byRoute.get(route)?.push(text);
    }
    const ofShared = digest(shared.join());
    return new Map([
      ...Array.from(byRoute, ([route, own]) => [route, digest(ofShared + own.join())] as const),
      [OTHER_ROUTES, digest(all.join())],
    ]);
  }

  /** The routes that a query is about, or nothing if any page may use its result. */
  #routesOf({ route, page, file }: Query & { route?: string; page?: string; file?: string }) {
    if (route !== undefined) return [route];
    // Typed data names a page that has no Markdown file by its URL.
    if (page?.startsWith('/')) return [];
    return this.#routesByFile.get(page ?? file ?? '')?.map((each) => each.route);
  }

  #save(): void {
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(this.#file, JSON.stringify([...this.#digests]));
  }
}
