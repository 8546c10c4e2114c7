import { posix } from 'node:path';
import { looseNameKey, nameKey, pathEndings } from '../../core/note-name.ts';
import { folderOf, isNote, withoutMd } from '../paths.ts';
import type { VaultFile } from './walk.ts';

type Key = (name: string) => string;

interface Index {
  /** The winner among the files whose paths end so. */
  byEnding: Map<string, VaultFile>;
  byPath: Map<string, VaultFile>;
}

const depthOf = ({ path }: VaultFile) => path.split('/').length;
const KEYS: Key[] = [(name) => name, nameKey, looseNameKey];

/** Finds the file that a link names: as written, then in any case, then without punctuation. */
export class Names {
  readonly #files: VaultFile[];
  readonly #indexes = new Map<Key, Index>();
  readonly #prefersNear: boolean;

  /** With `prefersNear`, a file beside the linking note beats a shallower one, as in Obsidian. */
  constructor(files: VaultFile[], prefersNear: boolean) {
    this.#prefersNear = prefersNear;
    this.#files = files
      .filter(({ path }) => !path.startsWith('../'))
      .map((file) => ({ file, depth: depthOf(file) }))
      .sort((a, b) => a.depth - b.depth || (a.file.path < b.file.path ? -1 : 1))
      .map(({ file }) => file);
  }

  /** `relativeFirst` is for Markdown links, whose paths commonly start at their own note. */
  find(name: string, from: VaultFile, relativeFirst = false): VaultFile | undefined {
    if (name.includes('\\')) name = name.replaceAll('\\', '/');
    const isAnchored = /^\.{0,2}\//.test(name);
    const near = name.startsWith('/') ? name.slice(1) : folderOf(from.path) + name;
    const path = /(^|\/)\.{0,2}\//.test(near) ? posix.normalize(near) : near;

    for (const key of KEYS) {
      const { byEnding, byPath } = this.#index(key);
      if (isAnchored) {
        const file = !path.startsWith('../') && byPath.get(key(path));
        if (file) return file;
        continue;
      }
      const wanted = key(name);
      const beside = this.#prefersNear ? byPath.get(key(path)) : undefined;
      const file =
        (relativeFirst ? beside : undefined) ??
        (this.#prefersNear ? byPath.get(wanted) : undefined) ??
        beside ??
        byEnding.get(wanted);
      if (!file) continue;
      // A note's own name means that note, whatever namesakes it has.
      const isOwnName = !name.includes('/') && byPath.get(key(path))?.path === from.path;
      return isOwnName ? from : file;
    }
    return undefined;
  }

  /** What a misspelt link may have meant. */
  *all(): Generator<string> {
    for (const { path } of this.#files) yield withoutMd(posix.basename(path));
  }

  #index(key: Key): Index {
    let index = this.#indexes.get(key);
    if (index) return index;
    index = { byEnding: new Map(), byPath: new Map() };
    // A note called `a.png.md` or a file called `a` must not take the place of `a.png` or `a.md`.
    const spellings = this.#files
      .flatMap((file) =>
        [file.path, ...(isNote(file.path) ? [withoutMd(file.path)] : [])].map((path) => ({
          file,
          path,
        })),
      )
      .sort((a, b) => rank(a) - rank(b));
    for (const { file, path } of spellings) {
      const whole = key(path);
      if (!index.byPath.has(whole)) index.byPath.set(whole, file);
      for (const ending of pathEndings(whole)) {
        if (!index.byEnding.has(ending)) index.byEnding.set(ending, file);
      }
    }
    this.#indexes.set(key, index);
    return index;
  }
}

function rank({ file, path }: { file: VaultFile; path: string }): number {
  if (path !== file.path) return 1;
  return path.lastIndexOf('.') > path.lastIndexOf('/') ? 0 : 2;
}
