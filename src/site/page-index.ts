import { cached } from '../core/cache.ts';
import { nearest } from '../core/nearest.ts';
import type { Page } from './page.ts';
import { routeOf, withoutIndex, type Routing } from './routes.ts';
import { versionOf } from './versions.ts';

/** The pages of a site, by their files and routes. */
export class PageIndex {
  readonly pages: readonly Page[];
  readonly routing: Routing;
  readonly versions: readonly string[];
  readonly #byRoute: Map<string, Page>;
  readonly #byFile: Map<string, Page>;
  readonly #suggestions = new Map<string, string | undefined>();

  constructor(pages: readonly Page[], routing: Routing, versions: readonly string[] = []) {
    this.pages = pages;
    this.routing = routing;
    this.#byRoute = new Map(pages.map((page) => [routeOf(page.slug, page.locale), page]));
    this.#byFile = new Map(pages.map((page) => [page.file.normalize('NFC'), page]));
    this.versions = versions;
  }

  /** The archived version that a page belongs to. The current version is the empty string. */
  versionOf({ isDocs, path }: Page): string {
    return isDocs ? versionOf(path, this.versions) : '';
  }

  byFile(file: string): Page | undefined {
    return this.#byFile.get(file.normalize('NFC'));
  }

  byRoute(route: string): Page | undefined {
    return this.#byRoute.get(route);
  }

  /** The locales in which a page is shown, its own first. */
  localesOf(page: Page): string[] {
    const root = Object.hasOwn(this.routing.languages, '') ? [''] : [];
    const locales = new Set([
      page.locale,
      ...(page.isDocs ? [...this.routing.locales, ...root] : []),
    ]);
    return [...locales].filter((locale) => this.inLocale(page, locale) === page);
  }

  /** The page that a reader of `locale` gets for this one, if any. */
  inLocale(page: Page, locale: string): Page | undefined {
    if (page.locale === locale) return page;
    if (page.locale !== '' && page.locale !== this.routing.defaultLocale) return undefined;
    if (page.isDocs && page.locale !== this.routing.defaultLocale) return undefined;
    return this.#byRoute.get(routeOf(page.slug, locale)) ?? page;
  }

  /** The name that a missing one is most likely a slip for. */
  suggest(name: string): string | undefined {
    return cached(this.#suggestions, name, () => {
      const last = name.slice(name.lastIndexOf('/') + 1);
      return nearest(name, this.#allNames()) ?? nearest(last, this.#allNames());
    });
  }

  *#allNames(): Generator<string> {
    for (const page of this.pages) {
      if (this.versionOf(page)) continue;
      const path = withoutIndex(page.path);
      yield* [path.slice(path.lastIndexOf('/') + 1), path, page.title, ...page.aliases].filter(
        Boolean,
      );
    }
  }
}
