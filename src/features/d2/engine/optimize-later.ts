import { setFlagsFromString } from 'node:v8';

/** No function has this index, so V8 optimises none. */
const NO_FUNCTION = 1e8;

/**
 * Starts the engine, and only then lets V8 optimise its very busiest functions. Left alone, V8 spends
 * seconds and 400 MB on the huge functions with which Go starts up, and which never run again.
 */
export async function optimizeAfter<Result>(start: () => Promise<Result>): Promise<Result> {
  setFlagsFromString('--wasm-tiering-budget=2000000000');
  setFlagsFromString(`--wasm-tier-up-filter=${NO_FUNCTION}`);
  const result = await start();
  setFlagsFromString('--wasm-tier-up-filter=-1');
  return result;
}
