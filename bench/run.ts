// `npm run bench` runs every suite; `npm run bench -- links d2 --scale 1` runs some, at one size.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureChromium } from '../test/support/chromium.ts';
import { SCRATCH, type Row, type Sample, type Suite } from './support/measure.ts';

const bench = import.meta.dirname;
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: 'string', multiple: true, default: ['1', '10'] } },
});
const allSuites = readdirSync(join(bench, 'suites')).map((file) => parse(file).name);

await ensureChromium();
rmSync(join(bench, 'node_modules/starlight-wayfinder'), { recursive: true, force: true });
execSync('npm install --no-audit --no-fund --loglevel=error', { cwd: bench, stdio: 'inherit' });
// A copy, since Vite treats a linked package as the site's own source.
for (const part of ['package.json', 'dist']) {
  const copy = join(bench, 'node_modules/starlight-wayfinder', part);
  cpSync(join(bench, '..', part), copy, { recursive: true });
}
// The peers bring older versions of some of our dependencies, which the copy must not pick up.
const ownModules = join(bench, 'node_modules/starlight-wayfinder/node_modules');
symlinkSync(join(bench, '../node_modules'), ownModules, 'junction');

const rows: Row[] = [];
for (const name of positionals.length > 0 ? positionals : allSuites) {
  const { default: suite } = (await import(`./suites/${name}.ts`)) as { default: Suite };
  for (const scale of values.scale) {
    console.error(`Measuring ${name} at ${scale}× the size…`);
    rows.push(...(await suite(Number(scale))));
  }
}
rmSync(SCRATCH, { recursive: true, force: true });

const show = ({ value, megabytes }: Sample, unit: string) =>
  `${Number(value.toPrecision(3))} ${unit}${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`;

console.log(
  '| Work | Wayfinder | Baseline | Its figure | Ratio |\n| --- | --- | --- | --- | --- |',
);
for (const { work, baseline, unit, ours, theirs, ratio } of rows) {
  const cells = [work, show(ours, unit), baseline, show(theirs, unit), `${ratio.toFixed(2)}×`];
  console.log(`| ${cells.join(' | ')} |`);
}
const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`\n${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.version}`);
