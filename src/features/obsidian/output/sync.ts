import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { WayfinderError } from '../../../core/diagnostic.ts';
import type { Change } from '../options.ts';
import { displayPath } from '../paths.ts';
import { reportFileError } from '../problems.ts';
import type { Output, Run } from '../run.ts';
import { compareOutputs, type Write } from './compare.ts';
import { Disk, MANIFEST } from './disk.ts';
import { formatManifest, keyOf, readManifest, type Manifest } from './manifest.ts';
import { removeStale } from './stale.ts';

/** Brings the disk in line with `outputs`, touching only what differs. */
export function syncOutputs(run: Run, outputs: Output[]): { done: Output[]; changes: Change[] } {
  const { layout, report } = run;
  const { dryRun } = run.vault.settings;
  const disk = new Disk();
  // Nothing is removed when converting in place, or when converting a single file.
  const hasManifest = !layout.inPlace && (!layout.single || run.vault.settings.starlight);
  const manifest: Manifest = hasManifest ? readManifest(layout.output, report) : new Map();
  const save = createSaver(run, manifest, disk, hasManifest && !dryRun);

  // Removal comes first: where letter case is ignored, `a.md` may be on its way to `A.md`.
  const changes = removeStale(run, outputs, manifest, disk);
  const writes = compareOutputs(run, outputs, manifest);

  if (!dryRun && !existsSync(layout.output)) disk.stage(layout.output);

  // The manifest is written first, so that files from an interrupted run are recognized.
  for (const { entry, action } of writes) {
    if (!entry) continue;
    const before = action === 'update' ? (manifest.get(keyOf(entry))?.digests ?? []) : [];
    manifest.set(keyOf(entry), { ...entry, digests: [...before, ...entry.digests] });
  }
  save();

  const done: Output[] = [];
  for (const [index, write] of writes.entries()) {
    const { output, action, entry, location } = write;
    const file = displayPath(location);
    run.progress('writing', index + 1, writes.length);
    try {
      if (action !== 'keep' && !dryRun) perform(write, disk, layout.inPlace);
      if (action !== 'keep') changes.push({ action, file });
      if (entry && action === 'update') manifest.set(keyOf(entry), entry);
      done.push(output);
    } catch (error) {
      reportFileError(report, file, 'write', error);
    }
  }
  try {
    disk.commit();
  } catch (error) {
    reportFileError(report, displayPath(layout.output), 'write', error);
    throw new WayfinderError(report.diagnostics);
  }
  if (changes.some(({ action }) => action === 'update')) save();
  return { done, changes };
}

function perform({ output: { content, source }, location }: Write, disk: Disk, inPlace: boolean) {
  if (content === undefined) disk.copy(location, source.location);
  else if (inPlace) disk.writeOver(location, content);
  else disk.write(location, content);
}

function createSaver(run: Run, manifest: Manifest, disk: Disk, isWanted: boolean): () => void {
  if (!isWanted) return () => {};
  const location = join(run.layout.output, MANIFEST);
  let saved = formatManifest(manifest);
  return () => {
    const text = formatManifest(manifest);
    try {
      if (text !== saved) disk.write(location, text);
      saved = text;
    } catch (error) {
      reportFileError(run.report, displayPath(location), 'write', error);
      throw new WayfinderError(run.report.diagnostics);
    }
  };
}
