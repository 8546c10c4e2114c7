const MOST_FILES = 5000;

const FLAGS = [
  // V8 doubles its space for new objects whenever many of them survive, as a vault's notes do.
  '--semi-space-growth-factor=1',
  // Its slowest compiler would finish about when the run does. The quicker one still optimises.
  '--no-opt',
];

/**
 * Turns off what V8 does for long runs, which is a fifth of the time of a run under a second. A larger
 * vault wins it back. Only the command does this, since it has the process to itself.
 */
export function tuneForShortRun(files: number): void {
  if (files > MOST_FILES) return;
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
}
