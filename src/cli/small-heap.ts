const MOST_FILES = 5000;

/**
 * V8 doubles its space for new objects whenever many of them survive, as a vault's notes do. In a run
 * of under a second, getting that memory costs a tenth of the time and saves none. A larger vault wins
 * it back. Only the command does this, since it has the process to itself.
 */
export function keepHeapSmallFor(files: number): void {
  if (files > MOST_FILES) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}
