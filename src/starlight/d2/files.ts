import type { AstroConfig } from 'astro';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, posix } from 'node:path';
import { digest } from '../../features/d2/digest.ts';
import type { D2Output } from '../../features/d2/fence.ts';

/** The SVG files that pages have asked for. They go among Astro's assets, named by their content. */
export class DiagramFiles implements D2Output {
  readonly base: string;
  readonly #files = new Map<string, string>();
  readonly #folder: string;
  readonly #prefix: string;

  constructor({ base, build }: AstroConfig, isDev: boolean) {
    const { assets, assetsPrefix: cdn } = build;
    const prefix = typeof cdn === 'object' ? (cdn.svg ?? cdn.fallback) : cdn;
    this.base = base;
    this.#folder = assets;
    this.#prefix = ((!isDev && prefix) || base).replace(/\/$/, '');
  }

  addFile(svg: string): string {
    const name = `d2.${digest(svg).slice(0, 12)}.svg`;
    this.#files.set(name, svg);
    return this.#prefix + posix.join('/', this.#folder, name);
  }

  writeTo(outDir: string): void {
    if (this.#files.size > 0) mkdirSync(join(outDir, this.#folder), { recursive: true });
    for (const [name, svg] of this.#files) writeFileSync(join(outDir, this.#folder, name), svg);
  }

  /** For the dev server. */
  readonly middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => {
    const svg = this.#files.get(posix.basename(request.url?.split('?')[0] ?? ''));
    if (svg === undefined) next();
    else response.writeHead(200, { 'content-type': 'image/svg+xml; charset=utf-8' }).end(svg);
  };
}
