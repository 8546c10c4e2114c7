import { statSync } from 'node:fs';

/** Remembers what was worked out from a file for as long as the file is unchanged. */
export interface Cache {
  get<T>(topic: string, location: string, compute: () => T): T;
}

/** A single run sees each file once, and so saves the cost of asking for its age. */
export const NO_CACHE: Cache = { get: (_topic, _location, compute) => compute() };

export class FileCache implements Cache {
  #entries = new Map<string, { stamp: string; value: unknown }>();
  #previous = this.#entries;

  /** Call before each run: what the last one did not ask for is forgotten. */
  age(): void {
    this.#previous = this.#entries;
    this.#entries = new Map();
  }

  get<T>(topic: string, location: string, compute: () => T): T {
    const key = `${topic}\0${location}`;
    const stats = statSync(location, { throwIfNoEntry: false });
    const stamp = [stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs].join();
    const known = this.#entries.get(key) ?? this.#previous.get(key);
    const entry = known?.stamp === stamp ? known : { stamp, value: compute() };
    this.#entries.set(key, entry);
    return entry.value as T;
  }
}
