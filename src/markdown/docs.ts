import { existsSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import type { Features } from 'satteri';
import { isInside, projectPath } from '../core/project-file.ts';
import { withTrailingSlash } from '../core/url.ts';
import { IMAGE_ENDING, ImageIndex } from '../features/links/images.ts';
import type { Heading, Page } from '../features/links/model.ts';
import { PageIndex } from '../features/links/page-index.ts';
import { defaultId, routeOfId, splitLocale, type Routing } from '../features/links/urls.ts';
import { findFiles, PAGE_ENDING } from './find-files.ts';
import { MarkdownFile } from './read-page.ts';

/** Paths are absolute. */
export interface DocsSettings {
  root: string;
  srcDir: string;
  docsDir: string;
  publicDir: string;
  routing: Routing;
  /** The syntax that the site's processor reads. */
  features: Features;
  includesDrafts: boolean;
}

/** A page as Astro's content collection has it. */
export interface Entry {
  id: string;
  file: string | undefined;
  title: string;
  draft: boolean;
  headings(): Promise<Heading[]>;
}

/** A site's pages and images, read from its files when first needed. */
export class Docs {
  readonly settings: DocsSettings;
  /** The docs folder, from the project's root. */
  readonly folder: string;
  readonly #files = new Map<string, MarkdownFile | undefined>();
  #entries: readonly Entry[] | undefined;
  #index: PageIndex | undefined;
  #images: ImageIndex | undefined;

  constructor(settings: DocsSettings) {
    this.settings = settings;
    this.folder = projectPath(settings.root, settings.docsDir);
  }

  /** Takes the collection's word on the pages, since a site's loader may choose other files or ids. */
  adopt(entries: readonly Entry[]): void {
    if (entries !== this.#entries) this.#index = undefined;
    this.#entries = entries;
  }

  /** After a file has changed. What is derived from `index` is stale once that is another object. */
  forget(path: string): void {
    this.#files.delete(projectPath(this.settings.root, path));
    if (IMAGE_ENDING.test(path)) this.#images = undefined;
    else this.#index = undefined;
  }

  /** A Markdown file, named from the project's root. */
  read(file: string): MarkdownFile | undefined {
    const { root, features } = this.settings;
    if (!this.#files.has(file)) {
      const path = resolve(root, file);
      const isThere = PAGE_ENDING.test(file) && existsSync(path);
      this.#files.set(file, isThere ? new MarkdownFile(root, path, features) : undefined);
    }
    return this.#files.get(file);
  }

  /** Every Markdown file under the source folder, pages or not. */
  allFiles(): string[] {
    return this.#find(this.settings.srcDir, PAGE_ENDING);
  }

  get index(): PageIndex {
    const { docsDir, routing, includesDrafts } = this.settings;
    if (this.#index) return this.#index;
    const pages =
      this.#entries?.map((entry) => this.describe(entry.file ?? entry.id, entry)) ??
      this.#find(docsDir, PAGE_ENDING)
        .filter((file) => !basename(file).startsWith('_'))
        .map((file) => this.describe(file));
    const published = pages.filter(({ draft }) => includesDrafts || !draft);
    return (this.#index = new PageIndex(
      published.sort((a, b) => (a.file < b.file ? -1 : 1)),
      routing,
    ));
  }

  get images(): ImageIndex {
    const { root, srcDir, docsDir, publicDir, routing } = this.settings;
    const from = (folder: string, file: string) => projectPath(folder, resolve(root, file));
    return (this.#images ??= new ImageIndex([
      ...this.#find(srcDir, IMAGE_ENDING).map((file) => ({ file, path: from(docsDir, file) })),
      ...this.#find(publicDir, IMAGE_ENDING).map((file) => {
        const path = from(publicDir, file);
        return { file, path, publicUrl: withTrailingSlash(routing.base) + path };
      }),
    ]));
  }

  /** Any file as a page: a partial or a draft has links too, though none lead to it. */
  describe(file: string, entry?: Entry): Page {
    const { root, docsDir, routing } = this.settings;
    const field = (name: string) => this.read(file)?.field(name);
    const slug = entry ? undefined : field('slug');
    const absolute = resolve(root, file);
    const path = isInside(docsDir, absolute)
      ? projectPath(docsDir, absolute.slice(0, absolute.length - extname(file).length))
      : (entry?.id ?? '');
    const id = entry?.id ?? (slug ? String(slug) : defaultId(path));
    const [locale, ownSlug] = splitLocale(routeOfId(id), routing);
    return {
      file,
      path: splitLocale(path, routing)[1],
      slug: ownSlug,
      locale,
      get title() {
        return entry?.title ?? String(field('title') ?? basename(path));
      },
      aliases: [field('aliases'), field('alias')]
        .flat()
        .flatMap((name) => (name ? String(name) : [])),
      draft: entry?.draft ?? field('draft') === true,
    };
  }

  #find(folder: string, pattern: RegExp): string[] {
    return findFiles(folder, pattern).map((path) => projectPath(this.settings.root, path));
  }
}
