import { posix } from 'node:path';
import { quote } from '../../core/diagnostic.ts';
import { nearest } from '../../core/nearest.ts';
import type { Named } from './model.ts';
import { folderOf, NameIndex } from './name-index.ts';
import { ambiguous, type LinkProblem } from './resolve.ts';
import { encodePath } from './urls.ts';

export const IMAGE_ENDING = /\.(apng|avif|gif|jpe?g|png|svg|tiff|webp)$/i;

export interface Image extends Named {
  /** For a file of the public folder, which is served as it is. */
  publicUrl?: string;
}

/** The images that `![[name]]` can embed. */
export class ImageIndex {
  readonly #images: readonly Image[];
  readonly #names: NameIndex<Image>;

  constructor(images: readonly Image[]) {
    this.#images = images;
    this.#names = new NameIndex(images, ({ file, path }) => ({ paths: [file, path] }));
  }

  /** The image's address as Markdown in the file `from` would give it. */
  resolve(name: string, from: string): { url?: string; problems: LinkProblem[] } {
    const items = this.#names.find(name, folderOf(from))?.items ?? [];
    const [image] = items;
    if (!image) return { problems: [this.#missing(name)] };
    const url = image.publicUrl ?? `./${posix.relative(`/${folderOf(from)}`, `/${image.file}`)}`;
    return { url: encodePath(url), problems: items.length > 1 ? [ambiguous(name, items)] : [] };
  }

  #missing(name: string): LinkProblem {
    const guess = nearest(
      name,
      this.#images.map(({ file }) => posix.basename(file)),
    );
    return {
      code: 'missing-image',
      message: `No image is named ${quote(name)}.`,
      hint: guess
        ? `Did you mean ${quote(guess)}?`
        : 'Put it under the source or the public folder.',
    };
  }
}

/** Reads what follows the first `|` of an embed: alt text, a size such as `300x200`, or both. */
export function readImageLabel(name: string, label: string) {
  const [, alt = '', width, height] = /^(?:(.*)\|)?\s*(\d+)(?:x(\d+))?$/.exec(label.trim()) ?? [
    '',
    label,
  ];
  return {
    alt: alt.trim() || posix.basename(name).replace(IMAGE_ENDING, ''),
    width: Number(width) || undefined,
    height: Number(height) || undefined,
  };
}
