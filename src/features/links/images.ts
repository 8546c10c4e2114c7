import { posix } from 'node:path';
import { quote } from '../../core/diagnostic.ts';
import { IMAGE_ENDING } from '../../core/image-label.ts';
import { nearest } from '../../core/nearest.ts';
import { projectPath } from '../../core/project-file.ts';
import { encodePath, withTrailingSlash } from '../../core/url.ts';
import { findFiles } from '../../site/find-files.ts';
import type { SiteSettings } from '../../site/settings.ts';
import type { Named } from '../../site/page.ts';
import { folderOf, NameIndex } from '../../site/name-index.ts';
import { ambiguous, type LinkProblem } from './resolve.ts';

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

export function findImages({
  root,
  srcDir,
  docsDir,
  publicDir,
  routing,
}: SiteSettings): ImageIndex {
  const imagesIn = (folder: string, namedFrom: string) =>
    findFiles(folder, IMAGE_ENDING).map((path) => ({
      file: projectPath(root, path),
      path: projectPath(namedFrom, path),
    }));
  return new ImageIndex([
    ...imagesIn(srcDir, docsDir),
    ...imagesIn(publicDir, publicDir).map((image) => ({
      ...image,
      publicUrl: withTrailingSlash(routing.base) + image.path,
    })),
  ]);
}
