import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile();

/** Serves a built site as a static host would. `url` has no slash at its end. */
export async function serveFolder(folder: string, base = '') {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const path = join(folder, decodeURIComponent(pathname.slice(base.length)));
    const file =
      pathname.startsWith(base) && [path, join(path, 'index.html'), `${path}.html`].find(isFile);
    if (!file) return response.writeHead(404).end();
    response.setHeader('content-type', TYPES[extname(file)] ?? 'application/octet-stream');
    response.end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** The scripts that a page has fetched, each with its gzipped size in bytes. */
export async function scriptsOf(page: Page) {
  await page.waitForLoadState('networkidle');
  const urls = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const scripts = new Map<string, number>();
  for (const url of urls.filter((each) => each.endsWith('.js'))) {
    scripts.set(new URL(url).pathname, gzipSync(await (await fetch(url)).bytes()).length);
  }
  return scripts;
}

/** The gzipped bytes of the scripts that `page` fetches and `plainPage` does not. */
export async function addedScriptBytes(page: Page, plainPage: Page) {
  const plain = await scriptsOf(plainPage);
  const added = [...(await scriptsOf(page))].filter(([path]) => !plain.has(path));
  return added.reduce((sum, [, bytes]) => sum + bytes, 0);
}
