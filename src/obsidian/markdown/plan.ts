import { Report } from '../../core/diagnostic.ts';
import type { Plan, Run } from '../run.ts';
import { isNote } from '../paths.ts';
import type { VaultFile } from '../vault/walk.ts';
import { convertNote } from './convert.ts';

/** Decides the output of a conversion to standard Markdown, which mirrors its source. */
export function planMarkdown({ files, vault, layout, report, progress }: Run): Plan {
  const plan: Plan = { outputs: [], redirects: {} };
  const used = new Set<VaultFile>();
  let done = 0;
  for (const note of vault.notes.values()) {
    progress('converting', ++done, vault.notes.size);
    if (note.targetPath === undefined) continue;
    const own = new Report();
    const converted = convertNote(note, vault, own);
    for (const diagnostic of own.diagnostics) report.diagnostics.push(diagnostic);
    if (!converted) continue;
    const path = layout.single?.outputName ?? note.targetPath;
    plan.outputs.push({ root: 'output', path, source: note, content: converted.content });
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
