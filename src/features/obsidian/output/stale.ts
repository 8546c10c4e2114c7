import { dirname } from 'node:path';
import { isError } from '../../../core/diagnostic.ts';
import { startOf } from '../../../core/position.ts';
import { isInside } from '../../../core/project-file.ts';
import type { Change } from '../options.ts';
import { displayPath, realPath } from '../paths.ts';
import { reportFileError } from '../problems.ts';
import type { Output, Run } from '../run.ts';
import { digestAt, locationOf, originOf } from './compare.ts';
import { isOurs } from './digest.ts';
import type { Disk } from './disk.ts';
import { keyOf, type Entry, type Manifest } from './manifest.ts';

/** Returns a test of whether a file in the manifest is this run's to replace or remove. */
export function ownsEntry(run: Run): (entry: Entry) => boolean {
  const { layout, vault } = run;
  // A site's folder holds one whole vault, also after that vault has moved.
  const ownsAll = vault.settings.starlight && layout.target === layout.vault && !layout.single;
  const origin = originOf(run);
  return (entry) => ownsAll || entry.origin === origin;
}

/** Removes what we wrote earlier and would not write now, and takes it off the manifest. */
export function removeStale(run: Run, outputs: Output[], manifest: Manifest, disk: Disk): Change[] {
  const { layout, report, vault } = run;
  const wanted = new Set(outputs.map(keyOf));
  for (const path of pathsOfFailures(run)) wanted.add(keyOf({ root: 'output', path }));
  const owns = ownsEntry(run);
  const changes: Change[] = [];

  for (const [key, entry] of manifest) {
    const location = locationOf(run, entry);
    if (wanted.has(key) || !location || !owns(entry)) continue;
    const root = (entry.root === 'public' && layout.publicDir) || layout.output;
    const file = displayPath(location);
    try {
      const found = isInside(root, realPath(dirname(location)))
        ? digestAt(run, location)
        : undefined;
      if (found !== undefined && !isOurs(location, found, entry.digests)) {
        const message =
          'This file is no longer published, but it was edited by hand, so it is not removed.';
        report.warn(startOf(file), 'not-ours', message, 'Delete it if you no longer need it.');
        continue;
      }
      if (found !== undefined) {
        if (!vault.settings.dryRun) disk.remove(location, root);
        changes.push({ action: 'remove', file });
      }
      manifest.delete(key);
    } catch (error) {
      reportFileError(report, file, 'remove', error);
    }
  }
  return changes;
}

/** A note with an error keeps its last output, unless the error might hide that it is private. */
function pathsOfFailures({ files, vault, report, layout }: Run): string[] {
  if (vault.settings.selective) return [];
  const failed = new Set(report.diagnostics.filter(isError).map(({ file }) => file));
  return files.flatMap(({ file, targetPath }) =>
    targetPath && failed.has(file) ? (layout.single?.outputName ?? targetPath) : [],
  );
}
