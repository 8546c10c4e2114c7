import fs from 'node:fs';
import { dirname, sep } from 'node:path';
import { isInside } from '../../../core/project-file.ts';

export const MANIFEST = '.wayfinder-manifest.json';

/** The file in each folder that is written first, and then renamed. Astro skips dot files. */
const TEMPORARY = `.wayfinder-${process.pid}.tmp`;

const writerOf = (name: string): number | undefined =>
  Number(/^\.wayfinder-(\d+)\.tmp$/.exec(name)?.[1]) || undefined;

/** Our own files, which are never part of a vault. */
export const isBookkeeping = (name: string): boolean =>
  name === MANIFEST || writerOf(name) !== undefined;

/** Writes each file atomically, by writing a temporary file beside it and renaming that. */
export class Disk {
  readonly #prepared = new Set<string>();
  #staged: { folder: string; temporary: string } | undefined;

  /** Gathers the files of a folder that does not exist yet, so that one rename does for them all. */
  stage(folder: string): void {
    this.#staged = { folder, temporary: dirname(folder) + sep + TEMPORARY };
    // An earlier run of this process may have been cut short.
    if (fs.existsSync(this.#staged.temporary))
      fs.rmSync(this.#staged.temporary, { recursive: true });
  }

  /** Moves the staged folder into place, if anything was written to it. */
  commit(): void {
    const { folder, temporary } = this.#staged ?? {};
    this.#staged = undefined;
    if (!folder || !temporary || !fs.existsSync(temporary)) return;
    try {
      fs.renameSync(temporary, folder);
    } finally {
      fs.rmSync(temporary, { recursive: true, force: true });
    }
  }

  write(location: string, content: string | Uint8Array): void {
    this.#replace(location, (temporary) => fs.writeFileSync(temporary, content));
  }

  /** For a source, which has no other copy: it reaches the disk first, and keeps its permissions. */
  writeOver(location: string, content: string | Uint8Array): void {
    this.#replace(location, (temporary) => {
      const { mode } = fs.statSync(location);
      fs.writeFileSync(temporary, content, { flush: true, mode });
      fs.chmodSync(temporary, mode);
    });
  }

  copy(location: string, source: string): void {
    this.#replace(location, (temporary) =>
      fs.copyFileSync(source, temporary, fs.constants.COPYFILE_FICLONE),
    );
  }

  /** Removes a file, and the folders below `root` that this leaves empty. */
  remove(location: string, root: string): void {
    fs.rmSync(location);
    for (let folder = dirname(location); !isInside(folder, root); folder = dirname(folder)) {
      if (fs.readdirSync(folder).length > 0) return;
      fs.rmdirSync(folder);
      this.#prepared.delete(folder);
    }
  }

  #replace(location: string, fill: (temporary: string) => void): void {
    const staged = location.startsWith(`${this.#staged?.folder}${sep}`) ? this.#staged : undefined;
    if (staged) this.#prepare(dirname(staged.folder));
    const temporary = staged
      ? staged.temporary + location.slice(staged.folder.length)
      : dirname(location) + sep + TEMPORARY;
    this.#prepare(dirname(temporary));
    try {
      fill(temporary);
      if (!staged) fs.renameSync(temporary, location);
    } catch (error) {
      if (fs.existsSync(temporary)) fs.rmSync(temporary);
      throw error;
    }
  }

  #prepare(folder: string): void {
    if (this.#prepared.has(folder)) return;
    if (!fs.mkdirSync(folder, { recursive: true })) removeLeftovers(folder);
    this.#prepared.add(folder);
  }
}

/** Clears away what a killed run was writing. */
function removeLeftovers(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const writer = writerOf(name);
    if (writer && !isRunning(writer))
      fs.rmSync(folder + sep + name, { recursive: true, force: true });
  }
}

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
