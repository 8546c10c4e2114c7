import { join } from 'node:path';
import { isError, Report, sortDiagnostics } from '../../core/diagnostic.ts';
import { toLayout } from './layout.ts';
import { planMarkdown } from './markdown/plan.ts';
import type { ConvertOptions, ConvertResult, RunOptions } from './options.ts';
import { syncOutputs } from './output/sync.ts';
import { isNote } from './paths.ts';
import type { Run } from './run.ts';
import { toSettings } from './settings.ts';
import { NO_CACHE, type Cache } from './vault/cache.ts';
import { readNote, type Note, type Reading } from './vault/note.ts';
import { readTemplatePaths } from './vault/obsidian-settings.ts';
import { Vault } from './vault/vault.ts';
import { listFiles, type VaultFile } from './vault/walk.ts';

/**
 * Converts an Obsidian vault. A bad note is reported in the result, and the others are converted.
 * Rejects with an `OptionError` for bad options, and with a `WayfinderError` if no note can safely
 * be written, as when the ignore file is unreadable.
 */
export function convertVault(options: ConvertOptions): Promise<ConvertResult> {
  return convertWithCache(options);
}

export async function convertWithCache(options: RunOptions, cache: Cache = NO_CACHE) {
  const settings = toSettings(options);
  const layout = toLayout(options);
  // In place, private notes stay beside the others, and cutting links to them would only lose text.
  if (layout.inPlace) settings.selective = false;
  const report = new Report();
  const progress: Run['progress'] = (step, done, total) =>
    options.onProgress?.({ step, done, total });
  const files = listFiles(layout, settings, report);

  const isTemplate = settings.starlight ? readTemplatePaths(layout.vault) : () => false;

  let skipped = 0;
  const unreadable = new Set<string>();
  function read(file: VaultFile): Note | undefined {
    const { path, location, targetPath } = file;
    const { note, diagnostics }: Reading = isTemplate(path)
      ? { diagnostics: [] }
      : cache.get(`note ${path}`, location, () => readNote(file, settings));
    if (targetPath) report.add(diagnostics);
    if (diagnostics.some(isError)) unreadable.add(path);
    else if (targetPath && !note) skipped++;
    return note;
  }

  // Where notes may be private, all must be read before a link to any can be written.
  const isNeeded = (file: VaultFile) =>
    isNote(file.path) && (file.targetPath || !settings.starlight);
  const toRead = settings.selective ? files.filter(isNeeded) : [];
  const notes: Note[] = [];
  for (const [index, file] of toRead.entries()) {
    progress('reading', index + 1, toRead.length);
    const note = read(file);
    if (note) notes.push(note);
  }

  const vault = new Vault(files, notes, unreadable, settings);
  const run = { options, layout, files, vault, cache, report, progress };
  const plan = settings.starlight
    ? await (await import('./pages/plan.ts')).planPages(run)
    : planMarkdown(run, settings.selective ? (file) => vault.notes.get(file.path) : read);
  const { done, changes } = syncOutputs(run, plan.outputs);

  for (const { root, path, content, source } of options.onPage ? done : []) {
    if (content && root === 'output') options.onPage?.(join(options.dst, path), source.file);
  }

  const converted = done.filter(({ content, isGenerated }) => content && !isGenerated).length;
  const diagnostics = sortDiagnostics(report.diagnostics);
  const failed = new Set(diagnostics.filter(isError).map(({ file }) => file)).size;
  const copied = done.filter(({ content }) => !content).length;
  return { converted, copied, skipped, failed, changes, diagnostics, redirects: plan.redirects };
}

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function summarize(result: ConvertResult, dryRun = false): string {
  const { converted, copied, skipped, failed, changes, diagnostics } = result;
  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic)).length;
  return [
    `${count(converted, 'note')} converted, ${skipped} skipped, ${failed} failed`,
    `${count(copied, 'file')} copied`,
    count(warnings, 'warning'),
    `${count(changes.length, 'file')} ${dryRun ? 'would change' : 'changed'}.`,
  ].join('; ');
}
