import { cached } from '../core/cache.ts';
import type { Report } from '../core/diagnostic.ts';
import type { FenceKind } from '../core/fence.ts';
import type { ResolvedWikilink, WikilinkQuery } from '../core/parse-inline.ts';
import type { Project } from '../markdown/compile-fence.ts';
import { Assets, toDataUrl } from './assets.ts';
import type { Feature, FeatureHooks } from './feature.ts';
import type { SiteOptions } from './options.ts';
import type { PageIndex } from './page-index.ts';
import { createLinkResolver } from './page-links.ts';
import { Pages } from './pages.ts';
import { ProblemLog, type Logger } from './problem-log.ts';
import type { SiteSettings } from './settings.ts';
import { Snippets } from './snippets.ts';
import { originalOf } from './versions.ts';
import { Watcher } from './watcher.ts';

export interface SiteInput {
  settings: SiteSettings;
  features: readonly Feature[];
  /** The parsed options, with their defaults. */
  options: SiteOptions & Record<string, unknown>;
  /** The options as the user gave them. */
  givenOptions?: Record<string, unknown> | undefined;
  logger: Logger;
}

/** What the features share, for one run of Astro or of `wayfinder check`. */
export class Site {
  readonly options: SiteInput['options'];
  readonly givenOptions: Record<string, unknown>;
  readonly features: readonly Feature[];
  readonly logger: Logger;
  readonly pages: Pages;
  readonly problems: ProblemLog;
  readonly watcher = new Watcher();
  readonly assets = new Assets();
  /** The file that an author edits in place of each generated page, for messages to name. */
  readonly sourcesOfGenerated = new Map<string, string>();
  readonly snippets: Snippets = new Snippets(this);
  readonly hooks: readonly FeatureHooks[];
  readonly kinds: readonly FenceKind[];
  readonly #linkHooks: FeatureHooks | undefined;
  readonly #hasPrivatePages = new WeakMap<PageIndex, boolean>();

  constructor({ settings, features, options, givenOptions = {}, logger }: SiteInput) {
    this.options = options;
    this.givenOptions = givenOptions;
    this.features = features;
    this.logger = logger;
    this.pages = new Pages(settings, options);
    this.problems = new ProblemLog(logger, settings.isDev);
    this.hooks = features.map(({ name, fence, setup }) => ({
      ...(fence && { fence }),
      ...setup?.(this, options[name]),
    }));
    this.kinds = this.hooks.flatMap(({ fence }) => fence ?? []);
    this.#linkHooks = this.hooks.find(({ resolveWikilink }) => resolveWikilink);
  }

  get settings(): SiteSettings {
    return this.pages.settings;
  }

  /** Returns nothing where wikilinks are turned off. */
  resolveWikilink(
    link: WikilinkQuery,
    reader: { locale?: string | undefined; report?: Report } = {},
  ): ResolvedWikilink | undefined {
    return this.#linkHooks?.resolveWikilink?.(link, reader);
  }

  /**
   * Whether what a file holds has to stay out of static files. A partial or a component may be used
   * by any page, so it counts as private on a site that has private pages.
   */
  isPrivateFile(file: string): boolean {
    const { index } = this.pages;
    const page = index.byFile(file);
    if (page) return page.isPrivate;
    return (
      (this.options.private ? this.options.private.length > 0 : this.settings.hasOnDemandPages) ||
      cached(this.#hasPrivatePages, index, () => index.pages.some(({ isPrivate }) => isPrivate))
    );
  }

  /** What compiling the fences of a file needs, for readers of a locale. */
  projectFor(file: string, locale?: string): Project {
    const addAsset = (name: string, content: string | Uint8Array) =>
      this.isPrivateFile(file) ? toDataUrl(name, content) : this.assets.add(name, content);
    const project: Project = {
      root: this.settings.root,
      kinds: this.kinds,
      onDependency: (path) => this.watcher.watch(path),
      originalOf: (copy) => originalOf(copy, this.settings),
      services: (report) => ({
        addAsset,
        resolveLink: createLinkResolver(this.pages, report, locale),
        resolveWikilink: (link) => this.resolveWikilink(link, { locale, report }),
        renderMarkdown: this.snippets.isAvailable
          ? (markdown, at) => this.snippets.render(markdown, { at, locale, project, report })
          : undefined,
      }),
    };
    return project;
  }
}
