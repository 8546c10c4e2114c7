import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { IMAGE_ENDING } from '../features/links/images.ts';
import type { Docs } from './docs.ts';

/**
 * The file behind each `![[image]]` of the site. An image must be known when its Markdown is
 * compiled, so cached pages hold only while this stays the same.
 */
export function embeddedImages(docs: Docs): string {
  const embeds = docs.allFiles().flatMap((file) => {
    const text = readFileSync(resolve(docs.settings.root, file), 'utf8');
    return [...text.matchAll(/!\[\[([^[\]|\n]+?)\\?[|\]]/g)]
      .map(([, name = '']) => name.trim())
      .filter((name) => IMAGE_ENDING.test(name))
      .map((name) => `${file} ${name} ${docs.images.resolve(name, file).url}`);
  });
  return [...new Set(embeds)].join('\n');
}
