import { Report, type Position } from '../core/diagnostic.ts';
import { describeIssues } from '../core/schema-issues.ts';
import { IMAGE_ENDING } from '../links/images.ts';
import type { Anchors, Heading, Page } from '../links/model.ts';
import { linkOptionsSchema, mergeLinkOptions, type LinkOptions } from '../links/options.ts';
import { BROKEN, resolveWikilink, type LinkProblem, type Resolution } from '../links/resolve.ts';
import type { Docs } from './docs.ts';
import type { MarkedLink } from './link-marker.ts';
import { readOutline, type Outline } from './outline.ts';
import type { MarkdownFile } from './read-page.ts';

interface Reader {
  /** The reader's locale. By default, that of the link's page. */
  locale?: string | undefined;
  /** The headings that a page really got, where they are known. */
  headingsOf?: (page: Page) => readonly Heading[] | undefined;
}

const NO_OUTLINE: Outline = { headings: [], ids: [], blocks: [] };

/** Resolves the wikilinks of a site, each under its own page's options. */
export class SiteLinks {
  readonly docs: Docs;
  readonly options: LinkOptions;
  readonly #outlines = new WeakMap<MarkdownFile, Outline>();
  readonly #options = new WeakMap<MarkdownFile, LinkOptions>();

  constructor(docs: Docs, options: LinkOptions) {
    this.docs = docs;
    this.options = options;
  }

  outlineOf(file: string): Outline {
    return remembered(this.#outlines, this.docs.read(file), readOutline) ?? NO_OUTLINE;
  }

  optionsOf(file: string): LinkOptions {
    const read = () => mergeLinkOptions(this.options, this.ownOptions(file, new Report()));
    return remembered(this.#options, this.docs.read(file), read) ?? this.options;
  }

  /** What a page sets under `smartlink:`. It is read from the file, as the site's schema drops it. */
  ownOptions(file: string, report: Report) {
    const { frontmatter = {}, text = '' } = this.docs.read(file) ?? {};
    const short = frontmatter.backlinks === false ? { backlinks: false } : {};
    if (frontmatter.smartlink === undefined) return short;
    const parsed = linkOptionsSchema.safeParse(frontmatter.smartlink ?? {}, { reportInput: true });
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
    const { index } = this.docs;
    const from = index.byFile(at.file) ?? this.docs.describe(at.file);
    const anchorsOf = (page: Page): Anchors => {
      const { headings, ids } = this.outlineOf(page.file);
      return { headings: reader.headingsOf?.(page) ?? headings, ids };
    };
    const isLocalised = from.locale || !index.routing.defaultLocale;
    const locale = reader.locale ?? (isLocalised ? from.locale : index.routing.defaultLocale);
    return resolveWikilink(target, {
      index,
      from,
      locale,
      options: this.optionsOf(at.file),
      anchorsOf,
    });
  }

  /** A page's wikilinks, unless it has turned them off. */
  wikilinksOf(file: string): MarkedLink[] {
    if (!this.docs.read(file)?.text.includes('[[') || this.optionsOf(file).disable) return [];
    const pieces = this.outlineOf(file).blocks.flat();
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
