import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Where suites put the sites and files that they make. */
export const SCRATCH = join(import.meta.dirname, '..', '.scratch');

export interface Sample {
  value: number;
  /** The sum of the peaks of the Node processes involved. */
  megabytes?: number;
}

/** One line of the table: the same work done by us and by a baseline. */
export interface Row {
  work: string;
  baseline: string;
  unit: 's' | 'ms' | 'kB';
  /** The most that we allow: a ratio, or our own size where the unit is kB. */
  limit?: number | undefined;
  ours: Sample;
  theirs: Sample;
  ratio: number;
  rounds: number;
}

export type Suite = () => Promise<Row[]>;

/** The size of a workload. `BENCH_SCALE=0.02` makes it small enough to try a suite out. */
export const scaled = (count: number): number =>
  Math.max(4, Math.round(count * Number(process.env.BENCH_SCALE ?? 1)));

export const formatCount = (count: number): string => count.toLocaleString('en');

/** Runs Node to its end, and gives the seconds it took. */
export function timeNode(args: string[], cwd = SCRATCH): Sample {
  const memoryFile = join(SCRATCH, 'peak-memory.txt');
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(memoryFile, '');
  const env = {
    ...process.env,
    ASTRO_TELEMETRY_DISABLED: '1',
    NODE_OPTIONS: `--import=${new URL('peak-memory.mjs', import.meta.url).href}`,
    PEAK_MEMORY_FILE: memoryFile,
  };
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const value = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${args.join(' ')} failed:\n${run.stdout}${run.stderr}`);
  const peaks = readFileSync(memoryFile, 'utf8').trim().split('\n').map(Number);
  return { value, megabytes: peaks.reduce((sum, kilobytes) => sum + kilobytes, 0) / 1024 };
}

/**
 * Runs each contender once a round, in turn, so that a slow spell of the machine hits them alike.
 * `BENCH_ROUNDS` replaces the usual number of rounds.
 */
export async function takeTurns<Name extends string>(
  contenders: Record<Name, () => Sample | Promise<Sample>>,
  usualRounds: number,
): Promise<Record<Name, Sample[]>> {
  const rounds = Number(process.env.BENCH_ROUNDS ?? usualRounds);
  const names = Object.keys(contenders) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      samples[name]?.push(await contenders[name]());
    }
  }
  return samples as Record<Name, Sample[]>;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The ratio is the median of the rounds' own ratios. */
export function compare(
  labels: Pick<Row, 'work' | 'baseline' | 'unit' | 'limit'>,
  ours: Sample[],
  theirs: Sample[],
): Row {
  const summarize = (samples: Sample[]): Sample => ({
    value: median(samples.map(({ value }) => value)),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes ?? 0)) || undefined,
  });
  const ratio = median(ours.map(({ value }, round) => value / (theirs[round]?.value ?? NaN)));
  return {
    ...labels,
    ours: summarize(ours),
    theirs: summarize(theirs),
    ratio,
    rounds: ours.length,
  };
}
