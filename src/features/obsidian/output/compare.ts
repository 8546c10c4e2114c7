import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../../core/diagnostic.ts';
import { digest } from '../../../core/digest.ts';
import { startOf } from '../../../core/position.ts';
import { projectPath } from '../../../core/project-file.ts';
import { displayPath } from '../paths.ts';
import { reportFileError } from '../problems.ts';
import type { Output, Run } from '../run.ts';
import { digestFile, isOurs } from './digest.ts';
import { keyOf, type Entry, type Manifest } from './manifest.ts';

export interface Write {
  output: Output;
  location: string;
  action: 'create' | 'update' | 'keep';
  /** What the manifest is to say of it. Absent for someone else's file that happens to match. */
  entry: Entry | undefined;
}

export function locationOf({ layout }: Run, { root, path }: Pick<Output, 'root' | 'path'>) {
  const folder = root === 'public' ? layout.publicDir : layout.output;
  return folder && join(folder, path);
}

/** The manifest may be published with the output, so it does not name the vault. */
export function originOf({ layout: { output, target, single } }: Run): string {
  return digest(`${projectPath(output, target)}/${single?.name ?? ''}`, 8);
}

/** The digest of what is at a place now. Nothing there gives none; a link or a folder, no match. */
export function digestAt({ cache }: Run, location: string): string | undefined {
  const stats = lstatSync(location, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? cache.get('digest', location, () => digestFile(location)) : '');
}

/** Compares the outputs with the disk. One that must not be written is reported and left out. */
export function compareOutputs(run: Run, outputs: Output[], manifest: Manifest): Write[] {
  const { report, layout, vault } = run;
  const origin = originOf(run);
  const sources = new Set(layout.inPlace ? [] : run.files.map(({ location }) => location));
  const writes: Write[] = [];

  for (const output of outputs) {
    const { root, path, source, content } = output;
    const location = locationOf(run, output) ?? '';
    try {
      const wanted = content === undefined ? digestAt(run, source.location) : digest(content);
      const found = digestAt(run, location);
      const known = manifest.get(keyOf(output));
      const isForeign = found !== undefined && !isOurs(location, found, known?.digests);
      const isProtected = isForeign && (vault.settings.starlight || sources.has(location));
      if (isProtected && found !== wanted) {
        const cause = known
          ? 'was edited after it was generated'
          : 'was not generated from the vault';
        const message = `${quote(displayPath(location))} ${cause}, so it is not overwritten.`;
        const hint = 'Move or delete that file, or choose another output folder.';
        report.error(startOf(source.file), 'not-ours', message, hint);
        continue;
      }
      const action = found === undefined ? 'create' : found === wanted ? 'keep' : 'update';
      const entry = isProtected ? undefined : { root, path, origin, digests: [wanted ?? ''] };
      writes.push({ output, location, action, entry });
    } catch (error) {
      reportFileError(report, source.file, 'convert', error);
    }
  }
  return writes;
}
