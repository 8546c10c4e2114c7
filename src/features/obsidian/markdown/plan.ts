import { Report } from '../../../core/diagnostic.ts';
import type { Plan, Run } from '../run.ts';
import { isNote } from '../paths.ts';
import type { Note } from '../vault/note.ts';
import type { VaultFile } from '../vault/walk.ts';
import { convertNote } from './convert.ts';

/** Decides the output of a conversion to standard Markdown, which mirrors its source. */
export function planMarkdown(
  { files, vault, layout, report, progress }: Run,
  read: (file: VaultFile) => Note | undefined,
): Plan {
  const plan: Plan = { outputs: [], redirects: {} };
  const used = new Set<VaultFile>();
  const notes = files.filter((file) => file.targetPath && isNote(file.path));
  for (const [index, file] of notes.entries()) {
    progress('converting', index + 1, notes.length);
    const note = read(file);
    if (!note?.targetPath) continue;
    const own = new Report();
    const converted = convertNote(note, vault, own);
    report.add(own.diagnostics);
    if (!converted) continue;
    const path = layout.single?.outputName ?? note.targetPath;
    plan.outputs.push({ root: 'output', path, source: file, content: converted.content });
    for (const file of converted.attachments) used.add(file);
  }
  // In place, every other file is where it belongs already.
  for (const file of layout.inPlace ? [] : files) {
    if (file.targetPath === undefined || isNote(file.path)) continue;
    if (vault.settings.selective && !used.has(file)) continue;
    const path = layout.single?.outputName ?? file.targetPath;
    plan.outputs.push({ root: 'output', path, source: file });
  }
  return plan;
}
