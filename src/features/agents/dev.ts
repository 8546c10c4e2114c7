import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, posix } from 'node:path';
import { isFile } from '../../core/project-file.ts';
import { decodePath, withTrailingSlash } from '../../core/url.ts';
import { markdownCopy } from './copy/markdown-copy.ts';
import { DevPages } from './dev-pages.ts';
import { indexFiles } from './index-files.ts';
import type { AgentContext } from './public-pages.ts';
import { copyPathOf, providesFile, shortCopyPathOf } from './routes.ts';

const TYPES: Record<string, string> = {
  '.md': 'text/markdown',
  '.json': 'application/json',
  '.txt': 'text/plain',
};

const INDEX_FILE = /^wayfinder\/.*\.(json|txt)$|^([^/]+\/)?llms\.txt$/;

type Request = IncomingMessage & { originalUrl?: string | undefined };

/** Serves the files that a build would write. */
export function devMiddleware(context: AgentContext) {
  const { site, options } = context;
  const pages = new DevPages(context);

  async function fileAt(path: string, request: Request): Promise<string | undefined> {
    const isIndex = INDEX_FILE.test(path);
    if (!isIndex && !(options.markdown && path.endsWith('.md'))) return undefined;
    const { publicDir, routing } = site.settings;
    if (providesFile(context.routes, path) || isFile(join(publicDir, path))) return undefined;
    if (isIndex) return indexFiles(site, await pages.readAll(request), options).get(path);

    const route = path.replace(/(^|\/)index(\.html)?\.md$|(\.html)?\.md$/, '').normalize('NFC');
    const isCopy = [copyPathOf(route, routing), shortCopyPathOf(route)].includes(path);
    const page = isCopy ? await pages.read(route, request) : undefined;
    return page && !page.isGenerated ? markdownCopy(site, page) : undefined;
  }

  return (request: Request, response: ServerResponse, next: (error?: unknown) => void): void => {
    const base = withTrailingSlash(site.settings.routing.base);
    const pathname = (request.originalUrl ?? '').replace(/\?.*/, '');
    const path = decodePath(pathname);
    pages.noteVisit(pathname, request);
    if (!path.startsWith(base)) return next();
    fileAt(path.slice(base.length), request).then((body) => {
      if (body === undefined) return next();
      response.setHeader('content-type', `${TYPES[posix.extname(path)]}; charset=utf-8`).end(body);
    }, next);
  };
}
