import * as fc from 'fast-check';

// A fixed seed keeps CI repeatable; the variables let a longer search run by hand.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 100),
});
