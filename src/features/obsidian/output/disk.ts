import fs from 'node:fs';
import { dirname, sep } from 'node:path';
import { isWithin } from '../paths.ts';
import { TEMPORARY, writerOf } from './names.ts';

/** Writes each file whole or not at all: beside its place first, and then by renaming. */
export class Disk {
  readonly #prepared = new Set<string>();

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
    for (let folder = dirname(location); !isWithin(folder, root); folder = dirname(folder)) {
      if (fs.readdirSync(folder).length > 0) return;
      fs.rmdirSync(folder);
      this.#prepared.delete(folder);
    }
  }

  #replace(location: string, fill: (temporary: string) => void): void {
    const folder = dirname(location);
    if (!this.#prepared.has(folder)) {
      if (!fs.mkdirSync(folder, { recursive: true })) removeLeftovers(folder);
      this.#prepared.add(folder);
    }
    const temporary = folder + sep + TEMPORARY;
    try {
      fill(temporary);
      fs.renameSync(temporary, location);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  }
}

/** Clears away what a killed run was writing. */
function removeLeftovers(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const writer = writerOf(name);
    if (writer && !isRunning(writer)) fs.rmSync(folder + sep + name, { force: true });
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
