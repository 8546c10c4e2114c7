import { cached } from '../../core/cache.ts';
import type { Position, Report } from '../../core/diagnostic.ts';
import { IMAGE_ENDING } from '../../core/image-label.ts';
import type { WikilinkQuery } from '../../core/parse-inline.ts';
import { startOf } from '../../core/position.ts';
import type { MarkdownFile } from '../../site/markdown-file.ts';
import { folderOf } from '../../site/name-index.ts';
import type { PageIndex } from '../../site/page-index.ts';
import type { Heading, Page } from '../../site/page.ts';
import type { Pages } from '../../site/pages.ts';
import { routeIn } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import type { Anchors } from './anchors.ts';
import { findImages, type ImageIndex } from './images.ts';
import { mergeLinkOptions, type LinkOptions } from './options.ts';
import { PageNames } from './page-names.ts';
import { readPageOptions } from './page-options.ts';
import {
  BROKEN,
  resolveWikilink,
  type LinkContext,
  type LinkProblem,
  type Resolution,
} from './resolve.ts';

/** Where a page's links stand, and the targets that have been resolved from there. */
interface Place extends LinkContext {
  askedLocale: string | undefined;
  resolved: Map<string, Resolution>;
}

/** Resolves the wikilinks of a site, each under its own page's options. */
export class SiteLinks {
  readonly site: Site;
  readonly pages: Pages;
  readonly options: LinkOptions;
  readonly #resolved = new WeakMap<PageIndex, Map<string, Place['resolved']>>();
  readonly #names = new WeakMap<PageIndex, PageNames>();
  readonly #pageOptions = new WeakMap<MarkdownFile, LinkOptions>();
  /** The headings of MDX pages as the site's plugins make them. Astro stores the headings of other pages. */
  readonly #realHeadings = new WeakMap<MarkdownFile, Heading[]>();
  #headingsWanted: Set<MarkdownFile> | undefined;
  #headingGuesses = 0;
  #images: ImageIndex | undefined;
  #last: Place | undefined;

  constructor(site: Site, options: LinkOptions) {
    this.site = site;
    this.pages = site.pages;
    this.options = options;
  }

  get images(): ImageIndex {
    return (this.#images ??= findImages(this.pages.settings));
  }

  forgetImages(): void {
    this.#images = undefined;
  }

  optionsOf(file: string): LinkOptions {
    const page = this.pages.read(file);
    if (!page) return this.options;
    return cached(this.#pageOptions, page, () => {
      const own = readPageOptions(page);
      return Object.keys(own).length > 0 ? mergeLinkOptions(this.options, own) : this.options;
    });
  }

  /** `locale` is the reader's. By default it is that of the link's page. */
  resolve({ at, target, isEmbed, isAmbiguous }: WikilinkQuery, locale?: string): Resolution {
    if (isEmbed && IMAGE_ENDING.test(target)) {
      const { url, problems } = this.images.resolve(target, at.file);
      return { image: url, label: target, className: BROKEN, problems };
    }
    const place = this.#placeOf(at.file, locale);
    if (isAmbiguous) {
      const resolved = resolveWikilink(target, { ...place, isExact: true });
      const isMissing = resolved.problems?.some(({ code }) => code === 'missing-page');
      return isMissing || resolved.href === undefined ? { label: target } : resolved;
    }
    const known = place.resolved.get(target);
    if (known) return known;
    const guesses = this.#headingGuesses;
    const resolved = resolveWikilink(target, place);
    // `[[#Heading]]` depends on the page that asks, and a guessed heading id may yet be corrected.
    const dependsOnPage =
      target.includes('#') && resolved.route === routeIn(place.from, place.locale);
    if (!target.startsWith('#') && !dependsOnPage && guesses === this.#headingGuesses)
      place.resolved.set(target, resolved);
    return resolved;
  }

  /** The same for many links, with the heading ids that their targets really get. */
  async resolveAll(links: WikilinkQuery[], locale: string | undefined): Promise<Resolution[]> {
    const wanted = (this.#headingsWanted = new Set<MarkdownFile>());
    const first = links.map((link) => this.resolve(link, locale));
    this.#headingsWanted = undefined;
    if (wanted.size === 0 || !this.site.snippets.isAvailable) return first;
    for (const page of wanted) {
      const markdown = page.facts.headings.map((heading) => heading.markdown).join('\n\n');
      const real = await this.site.snippets.headingsOf(markdown, startOf(page.source.file));
      this.#realHeadings.set(page, real);
    }
    return links.map((link) => this.resolve(link, locale));
  }

  report(at: Position, problems: readonly LinkProblem[] | undefined, report: Report): void {
    for (const { code, message, hint } of problems ?? []) {
      const isError = code.startsWith('missing-') && this.optionsOf(at.file).strict;
      report[isError ? 'error' : 'warn'](at, code, message, hint);
    }
  }

  /** Links come a page at a time, and the pages of one folder reach the same targets. */
  #placeOf(file: string, askedLocale: string | undefined): Place {
    const { pages } = this;
    const { index } = pages;
    const last = this.#last;
    if (last?.index === index && last.from.file === file && last.askedLocale === askedLocale)
      return last;
    const from = index.byFile(file) ?? pages.describe(file);
    const locale = (askedLocale ?? from.locale) || (from.isDocs ? '' : index.routing.defaultLocale);
    const options = this.optionsOf(file);
    const key = `${locale}\n${options === this.options ? folderOf(from.path) : `\n${file}`}`;
    const byPlace = cached(this.#resolved, index, () => new Map());
    return (this.#last = {
      index,
      names: cached(this.#names, index, () => new PageNames(index)),
      from,
      locale,
      options,
      askedLocale,
      resolved: cached(byPlace, key, () => new Map()),
      anchorsOf: (page) => this.#anchorsOf(page),
      entries: () => pages.entries.values(),
    });
  }

  /** A page is parsed only if Astro has not stored its headings, or they do not hold what is wanted. */
  #anchorsOf({ file }: Page): Anchors {
    const page = this.pages.read(file);
    const real = this.pages.entries.get(file)?.headings ?? (page && this.#realHeadings.get(page));
    if (!real) this.#headingGuesses++;
    if (!real && page && !page.isMarkdoc) this.#headingsWanted?.add(page);
    return {
      headings: real ?? page?.facts.headings ?? [],
      get ids() {
        return page?.facts.ids ?? [];
      },
    };
  }
}
