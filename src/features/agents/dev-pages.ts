import type { IncomingMessage } from 'node:http';
import { cached } from '../../core/cache.ts';
import { isInside } from '../../core/project-file.ts';
import { routeAt, routeOfId, urlOf } from '../../site/routes.ts';
import type { AgentContext } from './context.ts';
import { publicPages, type PublicPage } from './public-pages.ts';
import { readPage, type PageContent } from './read-page.ts';

/** Reads pages under `astro dev`, by requesting them from the dev server as a visitor would. */
export class DevPages {
  readonly #context: AgentContext;
  /** Nothing lists the pages of a route with parameters, so they are known once they are opened. */
  readonly #visited = new Set<string>();
  readonly #html = new Map<string, Promise<string | undefined>>();

  constructor(context: AgentContext) {
    this.#context = context;
    const { watcher, settings } = context.site;
    watcher.onChange((path) => {
      if (isInside(settings.root, path) || watcher.isWatched(path)) this.#html.clear();
    });
  }

  noteVisit(pathname: string, { headers }: IncomingMessage): void {
    if (!headers.accept?.includes('text/html')) return;
    const route = routeAt(pathname, this.#context.site.settings.routing);
    if (route !== undefined) this.#visited.add(route);
  }

  async read(route: string, request: IncomingMessage): Promise<PageContent | undefined> {
    const page = this.#list([route]).find((each) => each.route === route);
    return page && this.#read(page, request, true);
  }

  async readAll(request: IncomingMessage): Promise<PageContent[]> {
    const { site, routes } = this.#context;
    const candidates = [
      ...site.pages.routes().map(({ route }) => route),
      ...routes.flatMap(({ type, pathname }) =>
        type === 'page' && pathname ? routeOfId(pathname) : [],
      ),
      ...this.#visited,
    ];
    const pages: PageContent[] = [];
    for (const each of this.#list(candidates)) {
      const page = await this.#read(each, request, this.#mayShowModels(each));
      if (page) pages.push(page);
    }
    return pages;
  }

  #list(candidates: string[]): PublicPage[] {
    return publicPages(this.#context.site, this.#context.routes, new Set(candidates));
  }

  /** Rendering every page of a large site would take minutes, and most are plain docs pages. */
  #mayShowModels({ page, locale }: PublicPage): boolean {
    if (!page?.isDocs) return true;
    const { pages, kinds } = this.#context.site;
    const file = pages.read(page.file);
    if (locale !== page.locale) return false;
    if (!file || file.isMdx || file.isMarkdoc) return true;
    return kinds.some(({ name }) => file.source.text.toLowerCase().includes(name));
  }

  async #read(page: PublicPage, request: IncomingMessage, needsHtml: boolean) {
    const { site, options } = this.#context;
    if (page.isOnDemand || !needsHtml)
      return readPage(site, page, undefined, options.metadataAttribute);
    const html = await cached(this.#html, page.route, () => this.#fetch(page.route, request));
    return html === undefined ? undefined : readPage(site, page, html, options.metadataAttribute);
  }

  async #fetch(route: string, { socket }: IncomingMessage): Promise<string | undefined> {
    const { settings, logger } = this.#context.site;
    const host = socket.localFamily === 'IPv6' ? `[${socket.localAddress}]` : socket.localAddress;
    const origin = `${'encrypted' in socket ? 'https' : 'http'}://${host}:${socket.localPort}`;
    const url = origin + urlOf(route, { ...settings.routing, format: 'directory' });
    try {
      const response = await fetch(url, { redirect: 'manual' });
      const html = await response.text();
      return response.ok ? html : undefined;
    } catch (error) {
      logger.warn(`${url} could not be requested, so programs are not told of it. ${error}`);
      return undefined;
    }
  }
}
