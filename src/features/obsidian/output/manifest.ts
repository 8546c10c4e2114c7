import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Report, WayfinderError } from '../../../core/diagnostic.ts';
import { startOf } from '../../../core/position.ts';
import { displayPath } from '../paths.ts';
import type { Output } from '../run.ts';
import { MANIFEST } from './disk.ts';

const VERSION = 1;

/** One file that we wrote. */
export interface Entry extends Pick<Output, 'root' | 'path'> {
  /** Stands for the file or folder that was converted, so that several can share an output. */
  origin: string;
  /** Of its content. While a run is under way there are two: the old and the new. */
  digests: string[];
}

export type Manifest = Map<string, Entry>;

export const keyOf = ({ root, path }: Pick<Output, 'root' | 'path'>): string => `${root}:${path}`;

function isEntry(value: unknown): value is Entry {
  const { root, path, origin, digests } = (value ?? {}) as Record<string, unknown>;
  const staysInside = typeof path === 'string' && !/(^|[/\\])(\.\.)?([/\\]|$)/.test(path);
  const hasRoot = root === 'output' || root === 'public';
  return staysInside && hasRoot && typeof origin === 'string' && Array.isArray(digests);
}

/** A manifest that cannot be read counts as empty, under which nothing is removed. */
export function readManifest(folder: string, report: Report): Manifest {
  const file = join(folder, MANIFEST);
  if (!existsSync(file)) return new Map();
  const at = startOf(displayPath(file));
  let data: { version?: unknown; files?: unknown } | undefined;
  try {
    data = JSON.parse(readFileSync(file, 'utf8').trim()) as typeof data;
  } catch {
    // Reported below, with the other ways of being damaged.
  }
  if (typeof data?.version === 'number' && data.version > VERSION) {
    const message = `This manifest has format ${data.version}, but this release reads format ${VERSION}.`;
    const hint = 'Upgrade starlight-wayfinder.';
    throw new WayfinderError([{ ...at, severity: 'error', code: 'manifest', message, hint }]);
  }
  const files: unknown[] = Array.isArray(data?.files) ? data.files : [undefined];
  const entries = files.filter(isEntry);
  if (entries.length < files.length) {
    const message = 'This manifest is damaged, so earlier output may not be recognized.';
    report.warn(at, 'manifest', message, 'Delete the earlier output, and run again.');
  }
  return new Map(entries.map((entry) => [keyOf(entry), entry]));
}

/** An entry a line, in order, so that it merges and compares well under version control. */
export function formatManifest(manifest: Manifest): string {
  const lines = [...manifest.keys()].sort().map((key) => JSON.stringify(manifest.get(key)));
  return `{"version":${VERSION},"files":[\n${lines.join(',\n')}\n]}\n`;
}
