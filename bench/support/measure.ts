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
  unit: 's' | 'ms' | 'kB' | 'MB';
  ours: Sample;
  theirs: Sample;
  ratio: number;
}

/** `scale` is 1, and then 10 for the same work at ten times the size. */
export type Suite = (scale: number) => Promise<Row[]>;

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/** For the builds that take longest. */
export const LARGE_ROUNDS = Math.min(ROUNDS, 3);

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

/** Runs each contender once a round, in turn, so that a slow spell of the machine hits them alike. */
export async function takeTurns<Name extends string>(
  contenders: Record<Name, () => Sample | Promise<Sample>>,
  rounds = ROUNDS,
): Promise<Record<Name, Sample[]>> {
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
  labels: Pick<Row, 'work' | 'baseline' | 'unit'>,
  ours: Sample[],
  theirs: Sample[],
): Row {
  const summarize = (samples: Sample[]): Sample => ({
    value: median(samples.map(({ value }) => value)),
    megabytes: Math.max(...samples.map(({ megabytes }) => megabytes ?? 0)) || undefined,
  });
  const ratio = median(ours.map(({ value }, round) => value / (theirs[round]?.value ?? NaN)));
  return { ...labels, ours: summarize(ours), theirs: summarize(theirs), ratio };
}

/** The same for the peak memory of those runs. */
export function compareMemory(
  labels: Pick<Row, 'work' | 'baseline'>,
  ours: Sample[],
  theirs: Sample[],
): Row {
  const peaks = (samples: Sample[]) => samples.map(({ megabytes = NaN }) => ({ value: megabytes }));
  return compare({ ...labels, unit: 'MB' }, peaks(ours), peaks(theirs));
}
