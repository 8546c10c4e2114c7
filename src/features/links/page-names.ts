import { posix } from 'node:path';
import { CONTENT_ENDING } from '../../core/content-ending.ts';
import { nameKey } from '../../core/note-name.ts';
import { NameIndex, type Found, type Names } from '../../site/name-index.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { Page } from '../../site/page.ts';
import { withoutIndex } from '../../site/routes.ts';
import { versionOf } from '../../site/versions.ts';

/** A page, and the locale in which a link shows it: not its own, where Starlight falls back. */
export interface Target extends Found<Page> {
  page: Page;
  locale: string;
}

/** The pages of a site, by the names that wikilinks give them. */
export class PageNames {
  readonly #index: PageIndex;
  readonly #byVersion = new Map<string, NameIndex<Page>>();
  #hasNumberSign: boolean | undefined;

  constructor(index: PageIndex) {
    this.#index = index;
    for (const [version, pages] of Map.groupBy(index.pages, (page) => index.versionOf(page)))
      this.#byVersion.set(version, new NameIndex(pages, (page) => namesOf(page, version)));
  }

  /** Whether any name holds a `#`, as "C#" does. Otherwise that sign always starts a heading. */
  get hasNumberSign(): boolean {
    return (this.#hasNumberSign ??= this.#index.pages.some((page) =>
      [page.file, page.path, page.slug, page.title, ...page.aliases].join().includes('#'),
    ));
  }

  /** A name may start with a locale's folder, and then leads to that locale. */
  find(name: string, folder: string, locale: string, loosely: boolean): Target | undefined {
    const [first = '', ...rest] = name.replace(/^\//, '').split('/');
    const named = this.#index.routing.locales.find((each) => nameKey(each) === nameKey(first));
    const inNamedLocale = named
      ? this.#findIn(`/${rest.join('/')}`, folder, named, loosely)
      : undefined;
    return inNamedLocale ?? this.#findIn(name, folder, locale, loosely);
  }

  #findIn(name: string, folder: string, locale: string, loosely: boolean): Target | undefined {
    const narrow = (pages: Page[]) => [
      ...new Set(pages.flatMap((page) => this.#index.inLocale(page, locale) ?? [])),
    ];
    let found: Found<Page> | undefined;
    for (const version of this.#versionsToSearch(name, folder))
      found ??= this.#byVersion.get(version)?.find(name, folder, { narrow, loosely });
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
    const { versions } = this.#index;
    if (versions.length === 0) return [''];
    const path = name.startsWith('.') ? posix.join(folder, name) : name.replace(/^\//, '');
    return new Set([versionOf(folder, versions), '', versionOf(path, versions)]);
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
