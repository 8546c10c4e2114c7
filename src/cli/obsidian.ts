import { formatDiagnostics, WayfinderError } from '../core/diagnostic.ts';
import { printable } from '../core/escape.ts';
import { convertVault, summarize } from '../features/obsidian/convert.ts';
import { OptionError, type ConvertResult, type Progress } from '../features/obsidian/options.ts';
import { EXIT, versionLine, type Command } from './command.ts';
import { FlagError, HELP, parseFlags, type Flags } from './obsidian-flags.ts';

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_MILLISECONDS = 80;

const obsidian: Command = async (args) => {
  let flags: Flags = {};
  try {
    flags = parseFlags(args);
    if (!flags.h && !flags.version) return await convert(flags);
    console.log(flags.h ? HELP : versionLine());
    return EXIT.ok;
  } catch (error) {
    showError(error as Error, flags);
    // As in obsdconv, only a flag that cannot be read gives 2.
    return error instanceof FlagError ? EXIT.wrongCall : EXIT.badContent;
  }
};

export default obsidian;

async function convert(flags: Flags): Promise<number> {
  const onProgress = process.stderr.isTTY ? createProgressLine() : undefined;
  const options = { src: '', dst: '', ...flags, onProgress };
  if (!flags.watch) {
    const result = await convertVault(options);
    showResult(result, flags);
    return result.failed > 0 ? EXIT.badContent : EXIT.ok;
  }

  const { watchVault } = await import('../features/obsidian/watch.ts');
  const watcher = await watchVault(options, {
    onResult: (result) => showResult(result, flags),
    onError: (error) => showError(error, flags),
  });
  console.log('Watching for changes. Press Ctrl+C to stop.');
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  await watcher.close();
  return EXIT.ok;
}

function createProgressLine(): (progress: Progress) => void {
  let shownAt = -Infinity;
  return ({ step, done, total }) => {
    if (performance.now() - shownAt < PROGRESS_MILLISECONDS) return;
    shownAt = performance.now();
    process.stderr.write(`${CLEAR_LINE}${step} ${done}/${total}`);
  };
}

function showResult(result: ConvertResult, { dryRun, debug }: Flags): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  if (result.diagnostics.length > 0) console.error(formatDiagnostics(result.diagnostics));
  for (const { action, file } of dryRun || debug ? result.changes : []) {
    console.log(`${action} ${printable(file)}`);
  }
  console.log(summarize(result, dryRun));
}

function showError(error: Error, { debug }: Flags): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  const isUsage = error instanceof FlagError || error instanceof OptionError;
  if (debug) console.error(error);
  else console.error(error instanceof WayfinderError ? error.message : printable(error.message));
  if (isUsage) console.error('See "wayfinder obsidian -h" for the flags.');
}
