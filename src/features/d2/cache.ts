import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../core/digest.ts';
import type { Dependency } from './inputs.ts';
import type { Drawing } from './svg/drawing.ts';

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

export interface CacheEntry {
  dependencies: Dependency[];
  drawing: Drawing;
}

const folderIn = (cacheDir: string) => join(cacheDir, 'd2');

/** An entry's first line is a checksum, so one that is damaged or half written counts as absent. */
export function readCache(cacheDir: string, key: string): CacheEntry | undefined {
  const file = join(folderIn(cacheDir), key);
  return ifPossible(() => {
    const [checksum, json = ''] = readFileSync(file, 'utf8').split('\n');
    if (checksum !== digest(key + json)) return undefined;
    ifPossible(() => utimesSync(file, new Date(), new Date()));
    return JSON.parse(json) as CacheEntry;
  });
}

export function writeCache(cacheDir: string, key: string, entry: CacheEntry): void {
  const json = JSON.stringify(entry);
  ifPossible(() => {
    mkdirSync(folderIn(cacheDir), { recursive: true });
    writeFileSync(join(folderIn(cacheDir), key), `${digest(key + json)}\n${json}`);
  });
}

/** Removes what has not been used for a month, since every edit leaves an entry behind. */
export function sweepCache(cacheDir: string): void {
  ifPossible(() => {
    for (const name of readdirSync(folderIn(cacheDir))) {
      const file = join(folderIn(cacheDir), name);
      if (Date.now() - statSync(file).mtimeMs > KEPT_MS) rmSync(file);
    }
  });
}

/** A cache that is missing or read-only costs time, and must not fail a build. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
