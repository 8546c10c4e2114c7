import { globSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { slugOfPath } from './pages/places.ts';
import { decodeUrl } from './syntax/escape.ts';

export type Redirects = Record<string, string>;

/** An alias must not hide a page that the site has of its own. */
export function withoutPages(redirects: Redirects, docsDir: string): Redirects {
  if (Object.keys(redirects).length === 0) return redirects;
  const files = globSync('**/*.{md,mdx,mdoc}', { cwd: docsDir });
  const pages = new Set(
    files.map((file) => `/${slugOfPath(file.replaceAll('\\', '/').replace(/\.\w+$/, ''))}`),
  );
  return Object.fromEntries(Object.entries(redirects).filter(([from]) => !pages.has(from)));
}

/** Astro's own redirects are fixed when it starts, and in dev an alias may change at any time. */
export function redirectMiddleware(current: () => Redirects, base: string) {
  const prefix = base.replace(/\/$/, '');
  return (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    const path = decodeUrl(request.url?.split('?')[0] ?? '').replace(/(\/|\.html)$/, '');
    // Depending on the order of the middleware, `base` has or has not been taken off.
    const location =
      current()[path] ?? (path.startsWith(prefix) && current()[path.slice(prefix.length)]);
    if (typeof location === 'string') response.writeHead(302, { location }).end();
    else next();
  };
}
