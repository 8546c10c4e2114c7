import { mkdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { digest } from '../core/digest.ts';

const TYPES: Record<string, string> = {
  '.apng': 'image/apng',
  '.avif': 'image/avif',
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.tiff': 'image/tiff',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
};

export const typeOfAsset = (name: string): string | undefined =>
  TYPES[posix.extname(name).toLowerCase()];

export const toDataUrl = (name: string, content: string | Uint8Array): string =>
  `data:${typeOfAsset(name)};base64,${Buffer.from(content).toString('base64')}`;

/** The files that fences have asked for. They go among Astro's assets, named by their content. */
export class Assets {
  readonly files = new Map<string, string | Uint8Array>();
  /** The folder in the build's output. */
  folder = '_astro';
  /** What the URL of a file with this ending starts with: the site's base, or its CDN. */
  prefixFor: (ending: string) => string = () => '/';

  /** Publishes a file, and returns its URL. */
  add(name: string, content: string | Uint8Array): string {
    const { name: stem, ext } = posix.parse(name);
    const hash = digest(content, 12);
    const published = `${stem.replace(/[^\w-]+/g, '_')}.${hash}${ext.toLowerCase()}`;
    this.files.set(published, content);
    return (
      this.prefixFor(ext.slice(1)).replace(/\/$/, '') + posix.join('/', this.folder, published)
    );
  }

  writeTo(outDir: string, names: Iterable<string>): void {
    for (const name of names) {
      mkdirSync(join(outDir, this.folder), { recursive: true });
      writeFileSync(join(outDir, this.folder, name), this.files.get(name) ?? '');
    }
  }
}
