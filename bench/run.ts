// `npm run bench` runs every suite, and `npm run bench -- typical d2` runs some. It prints a Markdown table.
import { execSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ensureChromium } from '../test/support/chromium.ts';
import { formatCount, SCRATCH, type Row, type Sample, type Suite } from './support/measure.ts';

const SUITES = [
  'typical',
  'unused',
  'scripts',
  'wizard',
  'input',
  'obsidian',
  'stress',
  'dev',
  'd2',
  'growth',
];

const bench = import.meta.dirname;
const names = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = names.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from ${SUITES.join(', ')}.`);
  process.exit(2);
}

await ensureChromium();
rmSync(join(bench, 'node_modules/starlight-wayfinder'), { recursive: true, force: true });
execSync('npm install --no-audit --no-fund --loglevel=error', {
  cwd: bench,
  stdio: ['ignore', 2, 2],
});
// A copy, since Vite treats a linked package as the site's own source.
for (const name of ['package.json', 'dist']) {
  const copy = join(bench, 'node_modules/starlight-wayfinder', name);
  cpSync(join(bench, '..', name), copy, { recursive: true });
}
// The peers bring older versions of some of our dependencies, which the copy must not pick up.
const ownModules = join(bench, 'node_modules/starlight-wayfinder/node_modules');
symlinkSync(join(bench, '../node_modules'), ownModules, 'junction');

const show = ({ value, megabytes }: Sample, unit: string) =>
  `${formatCount(Number(value.toPrecision(3)))} ${unit}` +
  (megabytes ? `, ${formatCount(Math.round(megabytes))} MB` : '');

function limitOf({ limit, unit, ours, ratio }: Row): string {
  if (limit === undefined) return '';
  const [value, text] = unit === 'kB' ? [ours.value, `${limit} kB`] : [ratio, `${limit}×`];
  return value <= limit ? text : `${text}, missed`;
}

const printRow = (cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

const COLUMNS = ['Work', 'Wayfinder', 'Baseline', 'Its figure', 'Ratio', 'Limit', 'Rounds'];
printRow(COLUMNS);
printRow(COLUMNS.map(() => '---'));
for (const name of names) {
  const start = performance.now();
  try {
    const { default: suite } = (await import(`./suites/${name}.ts`)) as { default: Suite };
    for (const row of await suite()) {
      const { work, baseline, unit, ours, theirs, ratio, rounds } = row;
      const figures = [show(ours, unit), baseline, show(theirs, unit), `${ratio.toFixed(2)}×`];
      printRow([work, ...figures, limitOf(row), rounds]);
    }
  } catch (error) {
    // One broken suite should not cost the figures of the others.
    console.error(error);
    process.exitCode = 1;
  }
  console.error(`The suite ${name} took ${Math.round((performance.now() - start) / 1000)} s.`);
}
rmSync(SCRATCH, { recursive: true, force: true });

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`\n${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.version}`);
