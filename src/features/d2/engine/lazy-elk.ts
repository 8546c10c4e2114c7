// Node loads this into each thread of the engine's process, before D2's own code.
//
// As it starts, D2's thread runs 3.6 MB of script for the ELK layout, which most diagrams do not use.
// It skips that if `ELK` is defined, so we define it, and run the same scripts when they are first needed.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isMainThread } from 'node:worker_threads';

// eslint-disable-next-line no-restricted-globals -- D2 looks for ELK there, in a process of its own.
const globals = globalThis as Record<string, unknown>;

function loadElk(): void {
  for (const name of ['elk.js', 'setup.js']) {
    const script = readFileSync(join(dirname(process.argv[1] ?? ''), name), 'utf8');
    // ELK registers its layouts from a timer, and the diagram that is waiting needs them now.
    new Function('setTimeout', script).call(globals, (run: () => void) => run());
  }
}

if (!isMainThread) {
  globals.ELK = null;
  globals.elkLayoutSync = (graph: unknown) => {
    loadElk();
    // That has replaced this function with the real one.
    return (globals.elkLayoutSync as (graph: unknown) => unknown)(graph);
  };
}
