import { Report, type Position } from '../core/diagnostic.ts';
import { describeIssues } from '../core/schema-issues.ts';
import { IMAGE_ENDING } from '../features/links/images.ts';
import type { Anchors, Heading, Page } from '../features/links/model.ts';
import { folderOf } from '../features/links/name-index.ts';
import {
  linkOptionsSchema,
  mergeLinkOptions,
  type LinkOptions,
} from '../features/links/options.ts';
import type { PageIndex } from '../features/links/page-index.ts';
import {
  BROKEN,
  resolveWikilink,
  type LinkContext,
  type LinkProblem,
  type Resolution,
} from '../features/links/resolve.ts';
import { readAnchors } from './anchors.ts';
import type { Docs } from './docs.ts';
import type { MarkedLink } from './link-marker.ts';
import type { MarkdownFile } from './read-page.ts';
import { readLinkedBlocks } from './running-text.ts';

interface Reader {
  /** The reader's locale. By default, that of the link's page. */
  locale?: string | undefined;
  /** The headings that a page really got, where they are known. */
  headingsOf?: (page: Page) => readonly Heading[] | undefined;
}

/** Where a page's links stand, and what is known of the targets that were resolved from there. */
interface Place extends Omit<LinkContext, 'anchorsOf'> {
  resolved: Map<string, Resolution>;
}

const NO_ANCHORS: Anchors = { headings: [], ids: [] };

/** Resolves the wikilinks of a site, each under its own page's options. */
export class SiteLinks {
  readonly docs: Docs;
  readonly options: LinkOptions;
  readonly #anchors = new WeakMap<MarkdownFile, Anchors>();
  readonly #resolved = new WeakMap<PageIndex, Map<string, Place['resolved']>>();
  #last: (Place & { asked: string | undefined }) | undefined;
  readonly #options = new WeakMap<MarkdownFile, LinkOptions>();

  constructor(docs: Docs, options: LinkOptions) {
    this.docs = docs;
    this.options = options;
  }

  optionsOf(file: string): LinkOptions {
    const read = () => {
      const own = this.ownOptions(file, new Report());
      return Object.keys(own).length > 0 ? mergeLinkOptions(this.options, own) : this.options;
    };
    return remembered(this.#options, this.docs.read(file), read) ?? this.options;
  }

  /** What a page sets under `smartlink:`. It is read from the file, as the site's schema drops it. */
  ownOptions(file: string, report: Report) {
    const page = this.docs.read(file);
    const short = page?.field('backlinks') === false ? { backlinks: false } : {};
    const own = page?.field('smartlink');
    if (!page || own === undefined) return short;
    const { text } = page;
    const parsed = linkOptionsSchema.safeParse(own ?? {}, { reportInput: true });
    if (parsed.success) return { ...short, ...parsed.data };
    const line = text.slice(0, Math.max(0, text.search(/^\W?smartlink\b/m))).split('\n').length;
    for (const problem of describeIssues(parsed.error.issues, linkOptionsSchema)) {
      report.error(
        { file, line, column: 1 },
        'invalid-option',
        'An option under "smartlink" is not valid.',
        problem,
      );
    }
    return short;
  }

  resolve(
    { at, target, isEmbed }: MarkedLink,
    reader: Reader = {},
  ): Resolution & { image?: string } {
    if (isEmbed && IMAGE_ENDING.test(target)) {
      const { url, problems } = this.docs.images.resolve(target, at.file);
      return { image: url, label: target, className: BROKEN, problems };
    }
    const place = this.#placeOf(at.file, reader.locale);
    const known = place.resolved.get(target);
    if (known) return known;
    const anchorsOf = (page: Page) => this.#anchorsOf(page, reader.headingsOf?.(page));
    const resolution = resolveWikilink(target, { ...place, anchorsOf });
    // What follows a "#" depends on who asks.
    if (!target.includes('#')) place.resolved.set(target, resolution);
    return resolution;
  }

  /** Links come a page at a time, and the pages of one folder reach the same targets. */
  #placeOf(file: string, asked: string | undefined): Place {
    const { index } = this.docs;
    const last = this.#last;
    if (last?.index === index && last.from.file === file && last.asked === asked) return last;
    const from = index.byFile(file) ?? this.docs.describe(file);
    const locale = asked ?? (from.locale || index.routing.defaultLocale);
    const options = this.optionsOf(file);
    const key =
      options === this.options ? `${locale}\n${folderOf(from.path)}` : `${locale}\n\n${file}`;
    const byKey = remembered(this.#resolved, index, () => new Map());
    const resolved = byKey?.get(key) ?? new Map<string, Resolution>();
    byKey?.set(key, resolved);
    this.#last = { index, from, locale, options, resolved, asked };
    return this.#last;
  }

  /** The page is parsed only if its real headings are unknown, or do not hold what is wanted. */
  #anchorsOf(page: Page, headings: readonly Heading[] | undefined): Anchors {
    const read = () =>
      remembered(this.#anchors, this.docs.read(page.file), readAnchors) ?? NO_ANCHORS;
    if (!headings) return read();
    return {
      headings,
      get ids() {
        return read().ids;
      },
    };
  }

  /** A page's wikilinks, unless it has turned them off. */
  wikilinksOf(file: string): MarkedLink[] {
    const page = this.docs.read(file);
    if (!page?.text.includes('[[') || this.optionsOf(file).disable) return [];
    const pieces = readLinkedBlocks(page).flat();
    return pieces.flatMap((piece) => (typeof piece !== 'string' && piece.wikilink) || []);
  }

  report(at: Position, problems: readonly LinkProblem[] | undefined, report: Report): void {
    for (const { code, message, hint } of problems ?? []) {
      const isError = code.startsWith('missing-') && this.optionsOf(at.file).strict;
      report[isError ? 'error' : 'warn'](at, code, message, hint);
    }
  }
}

function remembered<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key | undefined,
  make: (key: Key) => Value,
): Value | undefined {
  if (key && !cache.has(key)) cache.set(key, make(key));
  return key && cache.get(key);
}
