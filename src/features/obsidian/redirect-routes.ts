import type { IncomingMessage, ServerResponse } from 'node:http';
import { decodePath } from '../../core/url.ts';

export type Redirects = Record<string, string>;

/** Astro encodes a destination itself, so it must be given decoded. */
export const toAstroRedirects = (redirects: Redirects): Redirects =>
  Object.fromEntries(Object.entries(redirects).map(([from, to]) => [from, decodePath(to)]));

/** Astro's own redirects are fixed when it starts, and in dev an alias may change at any time. */
export function redirectMiddleware(current: () => Redirects, base: string) {
  const prefix = base.replace(/\/$/, '');
  return (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    const path = decodePath(request.url?.split('?')[0] ?? '').replace(/(\/|\.html)$/, '');
    // Depending on the order of the middleware, `base` has or has not been taken off.
    const location =
      current()[path] ?? (path.startsWith(prefix) && current()[path.slice(prefix.length)]);
    if (typeof location === 'string') response.writeHead(302, { location }).end();
    else next();
  };
}
