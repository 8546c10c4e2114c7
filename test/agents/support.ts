import { markdownCopy } from '../../src/features/agents/copy/markdown-copy.ts';
import { publicPages } from '../../src/features/agents/public-pages.ts';
import { readPage } from '../../src/features/agents/read-page.ts';

/** The public pages of a site from `createDocs`, where `html` holds what some routes rendered to. */
export function readPages({ site }, html = {}, routes = []) {
  const rendered = new Set([
    ...site.pages.routes().map(({ route }) => route),
    ...Object.keys(html),
  ]);
  return Promise.all(
    publicPages(site, routes, rendered).map((page) =>
      readPage(site, page, html[page.route], 'data-wayfinder-metadata'),
    ),
  );
}

export async function copyAt(docs, route, html = {}) {
  const pages = await readPages(docs, html);
  return markdownCopy(
    docs.site,
    pages.find((page) => page.route === route),
  );
}

/** One of Astro's routes. */
export const route = (pattern, type = 'page') => ({
  type,
  pattern,
  origin: 'project',
  entrypoint: `src/pages${pattern}.astro`,
  isPrerendered: true,
  pathname: pattern.includes('[') ? undefined : pattern,
  patternRegex: new RegExp(`^${pattern.replace(/\[.*?\]/, '.*')}$`),
});
