import { join, posix, resolve } from 'node:path';
import { CONTENT_ENDING, PAGE_ENDING } from '../core/content-ending.ts';
import { cached } from '../core/cache.ts';
import { isFile, isInside, projectPath } from '../core/project-file.ts';
import { fileOfEntry } from '../core/query.ts';
import { collectionPatterns, contentFilesIn, defaultId, withoutEnding } from './collections.ts';
import { findFiles } from './find-files.ts';
import { readListed } from './listing.ts';
import { MarkdownFile } from './markdown-file.ts';
import { ID_PLACEHOLDER, type SiteOptions } from './options.ts';
import { PageIndex } from './page-index.ts';
import type { Entry, Page, PageRoute } from './page.ts';
import { idsByFile, isMarkedPrivate, matchPages, nameOfRoute } from './privacy.ts';
import { routeOf, routeOfId, splitLocale } from './routes.ts';
import type { SiteSettings } from './settings.ts';
import { originalOf } from './versions.ts';

/** A site's pages, read from its files when they are first needed. */
export class Pages {
  #settings: SiteSettings;
  readonly #options: SiteOptions;
  readonly #privateGlobs: ReturnType<typeof matchPages>[] | undefined;
  readonly #files = new Map<string, MarkdownFile | undefined>();
  #entries: Map<string, Entry> | undefined;
  #patterns: Map<string, string> | undefined;
  #index: PageIndex | undefined;

  constructor(settings: SiteSettings, options: SiteOptions) {
    this.#settings = settings;
    this.#options = options;
    this.#privateGlobs = options.private?.map(matchPages);
  }

  get settings(): SiteSettings {
    return this.#settings;
  }

  /** Astro reveals its settings in steps, such as the mode and the routes. */
  configure(changes: Partial<SiteSettings>): void {
    this.#settings = { ...this.#settings, ...changes };
    this.#index = this.#patterns = undefined;
    if (changes.features || changes.readsOpenings || changes.prepareMdx) this.#files.clear();
  }

  /** Uses the entries that the site's loaders made. Until then, they are guessed from the files. */
  useCollectionEntries(entries: readonly Entry[]): void {
    this.#entries = new Map(entries.map((entry) => [fileOfEntry(entry), entry]));
    this.#index = undefined;
  }

  get entries(): ReadonlyMap<string, Entry> {
    return this.#entries ?? new Map();
  }

  /** Call this after a file has changed. Whatever was derived from the old `index` is then stale. */
  forget(path: string): void {
    this.#files.delete(projectPath(this.#settings.root, path));
    this.#index = this.#patterns = undefined;
  }

  /** A Markdown, MDX or Markdoc file, by its path from the project's root. */
  read(file: string): MarkdownFile | undefined {
    const { root } = this.#settings;
    return cached(this.#files, file, () => {
      const path = resolve(root, file);
      const exists = CONTENT_ENDING.test(file.toLowerCase()) && isFile(path);
      const isArchived = originalOf(file, this.#settings) !== undefined;
      return exists ? new MarkdownFile(root, path, this.#settings, isArchived) : undefined;
    });
  }

  /** Every Markdown and MDX file under the source folder, whether or not it is a page. */
  allFiles(): string[] {
    const { root, srcDir } = this.#settings;
    return findFiles(srcDir, PAGE_ENDING).map((path) => projectPath(root, path));
  }

  /** The pages that the site builds, which links can lead to. */
  get index(): PageIndex {
    if (this.#index) return this.#index;
    const { root, srcDir, routing, includesDrafts, versions } = this.#settings;
    const pagesDir = join(srcDir, 'pages');
    const routed = contentFilesIn(pagesDir).filter(
      (path) => PAGE_ENDING.test(path) && !projectPath(pagesDir, path).match(/(^|\/)_|\[/),
    );
    const entries = this.#entries
      ? [...this.#entries].flatMap(([file, { collection }]) =>
          this.#patternOf(collection) ? file : [],
        )
      : [...this.#allPatterns().keys()]
          .flatMap((name) => contentFilesIn(this.#folderOf(name)))
          .map((path) => projectPath(root, path));
    const pages = [...entries, ...routed.map((path) => projectPath(root, path))]
      .sort()
      .map((file) => this.describe(file))
      .filter(({ draft }) => includesDrafts || !draft);
    return (this.#index = new PageIndex(pages, routing, versions));
  }

  /** The page that is shown at a route, which may be a fallback from the default locale. */
  pageAt(route: string): Page | undefined {
    const { index } = this;
    const [locale, slug] = splitLocale(route, index.routing);
    const fallback = index.byRoute(routeOf(slug, index.routing.defaultLocale));
    const hasFallback = fallback && index.localesOf(fallback).includes(locale);
    return index.byRoute(route) ?? (hasFallback ? fallback : undefined);
  }

  /** Every page at each of its URLs. */
  routes(): PageRoute[] {
    const { index } = this;
    return index.pages.flatMap((page) =>
      index.localesOf(page).map((locale) => ({ page, locale, route: routeOf(page.slug, locale) })),
    );
  }

  /**
   * Whether a page's title and text may be shown on other pages and in static files. Beside Starlight,
   * we cannot know which entries another collection's route leaves out, so it has to be in the options.
   */
  isPublic({ draft, isPrivate, slug, collection, isDocs }: Page): boolean {
    const isDeclared = Object.hasOwn(this.#options.collections ?? {}, collection ?? '');
    const isKnown = isDocs || !collection || isDeclared || !this.#settings.hasStarlight;
    return isKnown && !draft && !isPrivate && slug !== '404';
  }

  /** Whether a page may appear in lists that we make, such as backlinks, graphs and tag pages. */
  isListed(page: Page): boolean {
    return this.isPublic(page) && page.listed !== false;
  }

  /** Whether the `private` option covers a route that has no Markdown file, such as an `.astro` page. */
  isPrivateRoute(route: string): boolean {
    const name = nameOfRoute(route, this.#settings.routing);
    return this.#privateGlobs?.some((matches) => matches(name)) ?? false;
  }

  /** Describes any file as a page. A partial or a draft has links too, though none lead to it. */
  describe(file: string): Page {
    const { root, srcDir, docsDir, routing, hasStarlight, isOnDemand } = this.#settings;
    const entry = this.#entries?.get(file);
    const field = (name: string) => entry?.data[name] ?? this.read(file)?.field(name);
    const absolute = resolve(root, file);
    const below = (folder: string) =>
      isInside(folder, absolute) ? projectPath(folder, absolute) : undefined;

    const collection =
      entry?.collection ??
      (below(docsDir) ? 'docs' : below(join(srcDir, 'content'))?.match(/^[^/]+(?=\/)/)?.[0]);
    const isDocs = hasStarlight && collection === 'docs';
    const inFolder = below(collection ? this.#folderOf(collection) : join(srcDir, 'pages'));
    const ownPath = inFolder === undefined ? (entry?.id ?? '') : withoutEnding(inFolder);
    const id = entry?.id ?? (collection ? String(field('slug') || defaultId(ownPath)) : ownPath);
    const pattern = (collection && this.#patternOf(collection)) || '/[id]';
    const routeFor = (id: string) =>
      routeOfId(pattern.replace(ID_PLACEHOLDER, () => id).replace(/\/+/g, '/'));
    const route = routeFor(id);
    const [locale, slug] = splitLocale(route, routing);
    const [first = '', ...rest] = ownPath.split('/');
    const path = locale && first.toLowerCase() === locale.toLowerCase() ? rest.join('/') : ownPath;

    const fileIds =
      this.#privateGlobs && collection
        ? idsByFile({ id, file, inFolder, hasSlug: Boolean(field('slug')) })
        : [];
    const namesByFile = fileIds.map((id) => ({
      ...nameOfRoute(routeFor(id), routing),
      collection,
      id,
    }));
    const name = { collection, id, slug, locale, namesByFile };
    const matchesGlob = this.#privateGlobs?.some((matches) => matches(name));
    return {
      ...name,
      file,
      path: collection && !isDocs ? `${collection}/${path}` : path,
      isDocs,
      get title() {
        return String(field('title') ?? posix.basename(path));
      },
      get description() {
        const description = field('description');
        return typeof description === 'string' ? description : undefined;
      },
      get tags() {
        return [field('tags') ?? []].flat();
      },
      aliases: [field('aliases'), field('alias')]
        .flat()
        .flatMap((alias) => (alias ? String(alias) : [])),
      draft: field('draft') === true,
      // A collection's schema may have dropped the `wayfinder` key, or keys below it.
      listed: readListed(field, this.read(file)?.field('wayfinder') ?? entry?.data.wayfinder),
      isPrivate:
        isMarkedPrivate(this.read(file)?.field('wayfinder')) ||
        isMarkedPrivate(entry?.data.wayfinder) ||
        (matchesGlob ?? isOnDemand({ isDocs }, route)),
    };
  }

  #folderOf(collection: string): string {
    const { srcDir, docsDir } = this.#settings;
    return collection === 'docs' ? docsDir : join(srcDir, 'content', collection);
  }

  #allPatterns(): Map<string, string> {
    return (this.#patterns ??= collectionPatterns(this.#settings, this.#options));
  }

  #patternOf(collection: string): string | undefined {
    return this.#allPatterns().get(collection);
  }
}
