import { posix } from 'node:path';
import { CONTENT_ENDING } from '../core/content-ending.ts';
import { nearest } from '../core/nearest.ts';
import { nameKey } from '../core/note-name.ts';
import type { Page } from './page.ts';
import { NameIndex, type Found, type Names } from './name-index.ts';
import { routeOf, withoutIndex, type Routing } from './routes.ts';
import { versionOf } from './versions.ts';

/** A page, and the locale in which a link shows it: not its own, where Starlight falls back. */
export interface Target extends Found<Page> {
  page: Page;
  locale: string;
}

/** The pages of a site, by the names that links give them. */
export class PageIndex {
  readonly pages: readonly Page[];
  readonly routing: Routing;
  readonly #versions: readonly string[];
  /** The names of each version's pages. */
  readonly #names = new Map<string, NameIndex<Page>>();
  readonly #byRoute: Map<string, Page>;
  readonly #byFile: Map<string, Page>;
  readonly #found = new Map<string, Target | undefined>();
  readonly #suggestions = new Map<string, string | undefined>();

  constructor(pages: readonly Page[], routing: Routing, versions: readonly string[] = []) {
    this.pages = pages;
    this.routing = routing;
    this.#byRoute = new Map(pages.map((page) => [routeOf(page.slug, page.locale), page]));
    this.#byFile = new Map(pages.map((page) => [page.file.normalize('NFC'), page]));
    this.#versions = versions;
    for (const [version, own] of Map.groupBy(pages, (page) => this.versionOf(page)))
      this.#names.set(version, new NameIndex(own, (page) => namesOf(page, version)));
  }

  /** The archived version that a page belongs to. The current version is the empty string. */
  versionOf({ isDocs, path }: Page): string {
    return isDocs ? versionOf(path, this.#versions) : '';
  }

  byFile(file: string): Page | undefined {
    return this.#byFile.get(file.normalize('NFC'));
  }

  byRoute(route: string): Page | undefined {
    return this.#byRoute.get(route);
  }

  /** The locales in which a page is shown, its own first. */
  localesOf(page: Page): string[] {
    const others = page.isDocs ? this.routing.locales : [];
    const locales = new Set([page.locale, ...others, ...(page.isDocs ? this.#rootLocale() : [])]);
    return [...locales].filter((locale) => this.inLocale(page, locale) === page);
  }

  #rootLocale(): string[] {
    return Object.hasOwn(this.routing.languages, '') ? [''] : [];
  }

  /** The page that a reader of `locale` gets for this one, if any. */
  inLocale(page: Page, locale: string): Page | undefined {
    if (page.locale === locale) return page;
    if (page.locale !== '' && page.locale !== this.routing.defaultLocale) return undefined;
    if (page.isDocs && page.locale !== this.routing.defaultLocale) return undefined;
    return this.#byRoute.get(routeOf(page.slug, locale)) ?? page;
  }

  find(name: string, folder: string, locale: string, loosely = true): Target | undefined {
    const key = `${locale}\n${folder}\n${loosely}\n${name}`;
    if (!this.#found.has(key)) {
      const [first = '', ...rest] = name.replace(/^\//, '').split('/');
      const named = this.routing.locales.find((each) => nameKey(each) === nameKey(first));
      const inNamedLocale = named
        ? this.#find(`/${rest.join('/')}`, folder, named, loosely)
        : undefined;
      this.#found.set(key, inNamedLocale ?? this.#find(name, folder, locale, loosely));
    }
    return this.#found.get(key);
  }

  #find(name: string, folder: string, locale: string, loosely: boolean): Target | undefined {
    const narrow = (pages: Page[]) => [
      ...new Set(pages.flatMap((page) => this.inLocale(page, locale) ?? [])),
    ];
    let found: Found<Page> | undefined;
    for (const version of this.#versionsToSearch(name, folder))
      found ??= this.#names.get(version)?.find(name, folder, { narrow, loosely });
    if (!found) return undefined;
    const translated = found.items.filter((page) => page.locale === locale);
    const inLocale = translated.length > 0 ? translated : found.items;
    // A docs page is not ambiguous because a post or a custom page has the same name.
    const docs = inLocale.filter(({ isDocs }) => isDocs);
    const items = docs.length > 0 ? docs : inLocale;
    return { ...found, items, page: items[0] as Page, locale };
  }

  /** A link looks in its own version, then in the current one, and in another only if it names it. */
  #versionsToSearch(name: string, folder: string): Iterable<string> {
    if (this.#versions.length === 0) return [''];
    const path = name.startsWith('.') ? posix.join(folder, name) : name.replace(/^\//, '');
    return new Set([versionOf(folder, this.#versions), '', versionOf(path, this.#versions)]);
  }

  /** The name that a missing one is most likely a slip for. */
  suggest(name: string): string | undefined {
    if (!this.#suggestions.has(name)) {
      const last = name.slice(name.lastIndexOf('/') + 1);
      this.#suggestions.set(
        name,
        nearest(name, this.#allNames()) ?? nearest(last, this.#allNames()),
      );
    }
    return this.#suggestions.get(name);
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

function namesOf(page: Page, version: string): Names {
  // Hugo names a section's page `_index`.
  const asInHugo = page.path.replace(/(?<=^|\/)index$/, '_index');
  const paths = [page.path, withoutIndex(page.path), asInHugo, page.slug, ...filePathsOf(page)];
  // An archived page keeps the names that it had before it was moved to its version's folder.
  const former = version ? paths.filter((path) => versionOf(path, [version])) : [];
  return {
    paths: [...paths, ...former.map((path) => path.slice(version.length + 1))],
    aliases: page.aliases,
    titles: () => [page.title],
  };
}

/**
 * A loader may keep a collection in any folder. An entry's `path` is then made from its id, which a
 * `slug` replaces, so its file gives it further names.
 */
function filePathsOf({ file, path, collection, isDocs }: Page): string[] {
  if (!collection || isDocs || !CONTENT_ENDING.test(file)) return [];
  const own = withoutIndex(file.replace(CONTENT_ENDING, ''));
  return own.endsWith(`/${withoutIndex(path)}`)
    ? []
    : [own, `${collection}/${posix.basename(own)}`];
}
