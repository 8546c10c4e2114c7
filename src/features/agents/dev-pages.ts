import { globSync, readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { resolve } from 'node:path';
import { cached } from '../../core/cache.ts';
import { isFile, isInside } from '../../core/project-file.ts';
import { routeAt, routeOfId, urlOf } from '../../site/routes.ts';
import type { SiteSettings } from '../../site/settings.ts';
import { publicPages, type AgentContext, type PublicPage } from './public-pages.ts';
import { mayShowModels, readPage, type PageContent } from './read-page.ts';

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
    const all = this.#list(candidates);
    // Rendering every page of a large site would take minutes, and most are plain docs pages. One of
    // them is enough to tell whether the whole site is marked `noindex`.
    const sample = all.find(({ page }) => page?.isDocs && page.listed === undefined);
    const readsAll = mayAddNoindex(site.settings);
    const pages: PageContent[] = [];
    for (const each of all) {
      const isFallback = each.page && each.page.locale !== each.locale;
      const needsHtml = readsAll || each === sample || (!isFallback && mayShowModels(site, each));
      const page = await this.#read(each, request, needsHtml);
      if (page) pages.push(page);
    }
    return pages;
  }

  #list(candidates: string[]): PublicPage[] {
    return publicPages(this.#context.site, this.#context.routes, new Set(candidates));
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

/** Whether one of the site's component overrides or middleware files may mark pages `noindex`. */
function mayAddNoindex({ root, srcDir, overrides, navigation }: SiteSettings): boolean {
  const files = [
    ...overrides,
    ...[navigation?.routeMiddleware ?? []].flat().map((file) => resolve(root, file)),
    ...globSync('middleware{.*,/*}', { cwd: srcDir }).map((file) => resolve(srcDir, file)),
  ];
  return files.some((file) => isFile(file) && /noindex|robots/i.test(readFileSync(file, 'utf8')));
}
