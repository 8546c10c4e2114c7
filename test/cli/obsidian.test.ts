import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FLAGS, parseFlags } from '../../src/cli/obsidian-flags.ts';
import { toSettings } from '../../src/features/obsidian/settings.ts';
import { readTree } from '../obsidian/support.ts';
import { tempFolder, writeFiles } from '../support/files.ts';

const COMMAND = [join(import.meta.dirname, '../../src/cli/index.ts'), 'obsidian'];
const PATHS = '-src vault -dst out';

function run(line, files = { 'vault/a.md': '' }) {
  const cwd = tempFolder(files);
  const result = spawnSync(process.execPath, [...COMMAND, ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
  });
  return { ...result, files: readTree(join(cwd, 'out')) };
}

test("flags are read as Go's are", () => {
  expect(parseFlags(['--src', '-a', '-dst=b=c', '-link', '--pub=F', '-obs=t', '-cmmt=0'])).toEqual({
    src: '-a',
    dst: 'b=c',
    link: true,
    pub: false,
    obs: true,
    cmmt: false,
  });
});

test.each(['-std -rmtag=0', '-rmtag=0 -std'])('a named flag beats a preset: %s', (line) => {
  const settings = toSettings(parseFlags(`${PATHS} ${line}`.split(' ')));
  expect(settings).toMatchObject({ rmtag: false, cmmt: true, title: true });
});

test('one bad note gives status 1, and the rest are converted and counted', () => {
  const { status, stdout, stderr, files } = run(`${PATHS} -std`, {
    'vault/bad.md': '---\na: 1\n---\n[[\u001b]]',
    'vault/good.md': '%% open',
    'vault/a.png': '',
  });
  expect(status).toBe(1);
  expect(stderr).toContain(
    'vault/bad.md:4:1: error: The vault has no "\\u001b". [unresolved-link]',
  );
  expect(stdout).toBe(
    '1 note converted, 0 skipped, 1 failed; 1 file copied; 1 warning; 2 files changed.\n',
  );
  expect(Object.keys(files)).toEqual(['a.png', 'good.md']);
});

test.each([
  ['-dst out', 1, '-src is missing'],
  ['-src nowhere -dst out', 1, '-src does not exist'],
  [`${PATHS} -strictref`, 1, 'needs -link'],
  [`${PATHS} -starlight -formatLink`, 1, 'cannot go with -starlight'],
  ['-src vault -dst vault -starlight', 1, 'never overwrites'],
  [`${PATHS} -formatAnchor hugi`, 1, 'Did you mean "hugo"?'],
  [`${PATHS} -remapkey a`, 1, 'not a pair'],
  [`${PATHS} -filter a&&`, 1, 'expected the name of a property'],
  [`${PATHS} -dryrun`, 2, 'Did you mean "-dryRun"?'],
  [`${PATHS} -link=no`, 2, 'Use true or false'],
  [`${PATHS} -link false`, 2, 'Expected a flag'],
])('%s', (line, status, message) => {
  expect(run(line)).toMatchObject({ status, stderr: expect.stringContaining(message), files: {} });
});

test('-dryRun lists the changes and makes none', () => {
  const { stdout, files } = run(`${PATHS} -dryRun`);
  expect(stdout).toMatch(/^create out\/a\.md\n.*1 file would change\.\n$/);
  expect(files).toEqual({});
});

test('-h names every flag, and -version the version', () => {
  const { stdout } = run('-h');
  for (const flag of Object.keys(FLAGS)) expect(stdout).toContain(`  -${flag} `);
  expect(run('-version').stdout).toMatch(/^starlight-wayfinder \d+\.\d+\.\d+/);
});

test('the manual has every flag', () => {
  const page = join(
    import.meta.dirname,
    '../../docs-site/content/docs/reference/obsidian-flags.md',
  );
  for (const flag of Object.keys(FLAGS))
    expect(readFileSync(page, 'utf8')).toContain(`\`-${flag}\``);
});

test('-watch converts each save until it is stopped', async () => {
  const cwd = tempFolder({ 'vault/a.md': 'one' });
  const child = spawn(process.execPath, [...COMMAND, ...`${PATHS} -watch`.split(' ')], { cwd });
  onTestFinished(() => void child.kill());
  const output = () => expect.poll(() => readTree(join(cwd, 'out')), { timeout: 20_000 });
  await output().toEqual({ 'a.md': 'one' });
  writeFiles(cwd, { 'vault/a.md': 'two' });
  await output().toEqual({ 'a.md': 'two' });
  child.kill('SIGINT');
  await once(child, 'close');
});
