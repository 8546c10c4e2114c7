import { posix } from 'node:path';
import { cached } from '../../../core/cache.ts';
import { looseNameKey, nameKey, pathEndings } from '../../../core/note-name.ts';
import { extensionOf, folderOf, isNote, withoutMd } from '../paths.ts';
import type { VaultFile } from './walk.ts';

type Key = (name: string) => string;

interface Index {
  /** The winner among the files whose paths end so. */
  byEnding: Map<string, VaultFile>;
  /** The endings that several files have. */
  shared: Set<string>;
  byPath: Map<string, VaultFile>;
}

const depthOf = ({ path }: VaultFile) => path.split('/').length;
const AS_WRITTEN: Key = (name) => name;
const KEYS = [AS_WRITTEN, nameKey, looseNameKey];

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
      .sort((a, b) => depthOf(a) - depthOf(b) || (a.path < b.path ? -1 : 1));
  }

  /** `relativeFirst` is for Markdown links, whose paths commonly start at their own note. */
  find(name: string, from: VaultFile, relativeFirst = false): VaultFile | undefined {
    // Nearly every link is the exact name of just one file.
    const { byEnding, shared } = this.#index(AS_WRITTEN);
    const exact = byEnding.get(name);
    if (exact && !shared.has(name)) return exact;

    name = name.replaceAll('\\', '/');
    const near = posix.normalize(name.startsWith('/') ? name.slice(1) : folderOf(from.path) + name);
    for (const key of KEYS) {
      const { byEnding, byPath } = this.#index(key);
      const beside = near.startsWith('../') ? undefined : byPath.get(key(near));
      // A note's own name means that note, even if others have the same name.
      if (beside && (relativeFirst || beside.path === from.path)) return beside;
      let file = beside;
      if (!/^\.{0,2}\//.test(name)) {
        const nearest = this.#prefersNear ? (byPath.get(key(name)) ?? beside) : undefined;
        file = nearest ?? byEnding.get(key(name));
      }
      if (file) return file;
    }
    return undefined;
  }

  /** Finds a file by its path from the folder of `from`, in any letter case. */
  beside(name: string, from: VaultFile): VaultFile | undefined {
    return this.#index(nameKey).byPath.get(nameKey(posix.normalize(folderOf(from.path) + name)));
  }

  /** What a misspelt link may have meant. */
  *all(): Generator<string> {
    for (const { path } of this.#files) yield withoutMd(posix.basename(path));
  }

  #index(key: Key): Index {
    return cached(this.#indexes, key, () => indexOf(this.#files, key));
  }
}

function indexOf(files: VaultFile[], key: Key): Index {
  const index: Index = { byEnding: new Map(), byPath: new Map(), shared: new Set() };
  const { byEnding, byPath, shared } = index;
  const add = (path: string, file: VaultFile) => {
    const whole = key(path);
    if (!byPath.has(whole)) byPath.set(whole, file);
    for (const ending of pathEndings(whole)) {
      if (byEnding.has(ending)) shared.add(ending);
      else byEnding.set(ending, file);
    }
  };
  // In this order, `a.png.md` cannot take the place of `a.png`, nor a file `a` that of `a.md`.
  for (const file of files) if (extensionOf(file.path)) add(file.path, file);
  for (const file of files) if (isNote(file.path)) add(withoutMd(file.path), file);
  for (const file of files) if (!extensionOf(file.path)) add(file.path, file);
  return index;
}
