import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cached } from '../core/cache.ts';
import type { Position, Report } from '../core/diagnostic.ts';
import { createContext, type Project } from '../markdown/compile-fence.ts';
import type { MarkdownInput, Visitors } from '../markdown/tree-editor.ts';
import type { PageIndex } from './page-index.ts';
import type { Heading, Page } from './page.ts';
import { staticHtmlOf } from './resolve-marks.ts';
import type { Site } from './site.ts';

/** As much of Astro's Markdown renderer as we use. */
export interface Renderer {
  render(
    text: string,
    options: { frontmatter: Record<string, unknown>; fileURL: URL },
  ): Promise<{ code: string; metadata: { headings: Heading[] } }>;
}

interface Snippet {
  at: Position;
  visitors?: Visitors;
}

interface SnippetContext {
  at: Position;
  locale: string | undefined;
  project: Project;
  report: Report;
}

/** Renders Markdown that is not a page, such as a text in a data file, with the site's own processor. */
export class Snippets {
  readonly #site: Site;
  /** The snippets being rendered, by the front matter object that was passed with each. */
  readonly #pending = new WeakMap<object, Snippet>();
  readonly #hosts = new WeakMap<PageIndex, Page[]>();
  #createRenderer: (() => Promise<Renderer>) | undefined;
  #renderer: Promise<Renderer> | undefined;

  constructor(site: Site) {
    this.#site = site;
  }

  useRenderer(create: () => Promise<Renderer>): void {
    this.#createRenderer = create;
  }

  /** The commands have no processor. */
  get isAvailable(): boolean {
    return this.#createRenderer !== undefined;
  }

  /** The snippet that a processor is compiling, if it is one. */
  find({ frontmatter }: MarkdownInput): Snippet | undefined {
    return frontmatter && this.#pending.get(frontmatter);
  }

  async render(markdown: string, { at, locale, project, report }: SnippetContext): Promise<string> {
    const { base } = this.#site.settings.routing;
    const context = createContext(project, report);
    // It brings a Markdown parser, which most sites never need.
    const { snippetVisitors } = await import('../markdown/snippet-visitors.ts');
    const visitors = snippetVisitors(at, context, base);
    const { code } = await this.#compile(markdown, { at, visitors }, locale);
    const html = await staticHtmlOf(this.#site, code, { file: at.file, locale, report });
    return html.trim();
  }

  /** The ids that the site's plugins give these headings. */
  async headingsOf(markdown: string, at: Position): Promise<Heading[]> {
    return (await this.#compile(markdown, { at }, undefined)).metadata.headings;
  }

  async #compile(markdown: string, snippet: Snippet, locale: string | undefined) {
    const renderer = await (this.#renderer ??= this.#createRenderer?.());
    if (!renderer) throw new Error('starlight-wayfinder has no Markdown processor in this run.');
    // As a draft, it is not taken for its page by plugins that keep a record of each file.
    const frontmatter = { title: '', draft: true };
    this.#pending.set(frontmatter, snippet);
    const path = resolve(this.#site.settings.root, this.#hostFile(snippet.at.file, locale));
    return renderer.render(markdown, { frontmatter, fileURL: pathToFileURL(path) });
  }

  /** Starlight renders asides only in docs pages, and takes their language from the file's folder. */
  #hostFile(file: string, locale: string | undefined): string {
    const { pages } = this.#site;
    const wanted = locale ?? pages.index.byFile(file)?.locale ?? pages.index.routing.defaultLocale;
    const isHost = (page: Page) =>
      page.isDocs && /\.mdx?$/.test(page.file) && pages.read(page.file);
    const hosts = cached(this.#hosts, pages.index, () => pages.index.pages.filter(isHost));
    // An MDX file's name would make some plugins emit JSX.
    const isPlain = (page: Page) => page.file.endsWith('.md');
    const host =
      hosts.find((page) => page.locale === wanted && isPlain(page)) ??
      hosts.find(isPlain) ??
      hosts[0];
    return (host?.file ?? file).replace(/\.mdx$/, '.md');
  }
}
