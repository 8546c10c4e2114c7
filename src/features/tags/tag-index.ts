import { cached } from '../../core/cache.ts';
import type { Page } from '../../site/page.ts';
import { routeOf, urlOf } from '../../site/routes.ts';
import type { Site } from '../../site/site.ts';
import { summaryOf, wordingOf } from '../../site/summary.ts';
import type { TagBranch, TagLink, TagPage } from './model.ts';
import { readTags } from './read-tags.ts';

interface Entry {
  slug: string;
  /** The name of its last level, as the first page to use it spells it. */
  name: string;
  parent: Entry | undefined;
  nested: Entry[];
  /** The pages with this tag or one nested in it, by the locale that they are shown in. */
  pages: Map<string, Set<Page>>;
}

/** The tags of a site's listed pages, as they are at one moment. */
export class TagIndex {
  readonly #site: Site;
  readonly #route: string;
  readonly #root: Entry = { slug: '', name: '', parent: undefined, nested: [], pages: new Map() };
  readonly #entries = new Map([['', this.#root]]);
  readonly #summaries = new Map<Page, Promise<string>>();
  readonly #compare = new Intl.Collator('en', { numeric: true }).compare;

  constructor(site: Site, route: string) {
    this.#site = site;
    this.#route = route;
    for (const page of site.pages.index.pages) if (site.pages.isListed(page)) this.#add(page);
  }

  #add(page: Page): void {
    for (const { names, slug } of readTags(page.tags)) {
      let parent = this.#root;
      for (const [level, name] of names.entries()) {
        const own = slug.split('/', level + 1).join('/');
        parent = cached(this.#entries, own, () => {
          const entry: Entry = { slug: own, name, parent, nested: [], pages: new Map() };
          parent.nested.push(entry);
          return entry;
        });
        for (const locale of this.#site.pages.index.localesOf(page))
          cached(parent.pages, locale, () => new Set()).add(page);
      }
    }
  }

  /** The empty slug, which is that of the list of all tags, comes first. */
  get slugs(): string[] {
    return [...this.#entries.keys()];
  }

  /** The URL of a tag's page, if it has one. */
  hrefOf(slug: string, locale: string): string | undefined {
    const { routing } = this.#site.settings;
    const route = routeOf(
      [this.#route, slug].filter(Boolean).join('/'),
      locale || routing.defaultLocale,
    );
    return this.#entries.has(slug) ? urlOf(route, routing) : undefined;
  }

  linksOf(page: Page, locale: string): TagLink[] {
    return readTags(page.tags).map(({ names, slug }) => ({
      name: names.join('/'),
      href: this.hrefOf(slug, locale),
    }));
  }

  async pageOf(slug: string, locale: string): Promise<TagPage | undefined> {
    const entry = this.#entries.get(slug);
    if (!entry) return undefined;
    const { routing } = this.#site.settings;
    const parents: TagLink[] = [];
    for (let each = entry.parent; each?.slug; each = each.parent)
      parents.unshift({ name: each.name, href: this.hrefOf(each.slug, locale) });
    const pages = [...(entry.pages.get(locale) ?? [])].map(async (page) => ({
      title: page.title,
      href: urlOf(routeOf(page.slug, locale), routing),
      summary: await cached(this.#summaries, page, async () =>
        summaryOf(this.#site, page, await wordingOf(this.#site, page.file)),
      ),
    }));
    return {
      ...(slug && { name: [...parents, entry].map(({ name }) => name).join('/') }),
      indexHref: this.hrefOf('', locale) ?? '',
      parents,
      nested: this.#branchesOf(entry, locale),
      pages: (await Promise.all(pages)).sort((a, b) => this.#compare(a.title, b.title)),
    };
  }

  #branchesOf({ nested }: Entry, locale: string): TagBranch[] {
    return nested
      .filter(({ pages }) => pages.has(locale))
      .sort((a, b) => this.#compare(a.name, b.name))
      .map((entry) => ({
        name: entry.name,
        href: this.hrefOf(entry.slug, locale),
        count: entry.pages.get(locale)?.size ?? 0,
        nested: this.#branchesOf(entry, locale),
      }));
  }
}
