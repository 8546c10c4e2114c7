import type { Routing } from '../../site/routes.ts';

/** Where a page's Markdown copy is, from the site's base. */
export const copyPathOf = (route: string, { format }: Pick<Routing, 'format'>): string =>
  route && format === 'file' ? `${route}.html.md` : `${route}${route && '/'}index.html.md`;

/** The same copy is also where agents try first: at the page's URL with `.md` appended. */
export const shortCopyPathOf = (route: string): string => `${route || 'index'}.md`;
