import { describe, expect, test } from 'vitest';
import check from '../../src/cli/check.ts';
import exportCommand from '../../src/cli/export.ts';
import walk from '../../src/cli/walk.ts';
import { parseTree } from '../../src/features/tree/index.ts';
import { run, workIn } from '../support/cli.ts';
import { page } from '../support/page.ts';
import { CACHE_YAML, fence } from '../support/trees.ts';

const HIERARCHY = 'src:\n  _meta:\n    description: The *code*\n  a.ts:\n  b.ts:\n';
const FILES = {
  'cache.yaml': CACHE_YAML,
  'files.yaml': HIERARCHY,
  'page.md': page('Page', fence('decision-tree', CACHE_YAML) + fence('hierarchy', HIERARCHY)),
};
const exported = async (...args) => (await run(exportCommand, ...args)).out;

test.each(['cache.yaml', 'files.yaml'])(
  '%s comes back the same through JSON and YAML',
  async (file) => {
    workIn(FILES);
    const json = await exported(file, '--to', 'json');
    workIn({ 'model.json': json });
    workIn({ 'again.yaml': await exported('model.json', '--to', 'yaml') });
    expect(await exported('again.yaml', '--to', 'json')).toBe(json);
  },
);

test('a page’s tree goes by its id, and a hierarchy without one by its number', async () => {
  workIn(FILES);
  expect(JSON.parse(await exported('page.md', '--id', 'cache', '--to', 'json'))).toEqual(
    parseTree(CACHE_YAML),
  );
  expect(await exported('page.md', '--id', '2', '--to', 'text')).toBe(
    'src  # The code\n├── a.ts\n└── b.ts\n',
  );
});

test.each([
  ['svg', /^<svg [^>]*xmlns=[^]*Keep it private/],
  ['mermaid', /^flowchart TD\n[^]*n0 -->\|"Yes"\| n1/],
  ['d2', /^direction: down\n[^]*n0 -> n1: "Yes"/],
])('--to %s', async (format, pattern) => {
  workIn(FILES);
  expect(await exported('cache.yaml', '--to', format)).toMatch(pattern);
});

test.each([
  [['cache.yaml']],
  [['cache.yaml', '--to', 'png']],
  [['cache.yaml', '--to', 'text']],
  [['nope.yaml', '--to', 'svg']],
])('%j is a wrong call', async (args) => {
  workIn(FILES);
  expect(await run(exportCommand, ...args)).toMatchObject({ status: 2, out: '' });
});

test.each(['mermaid', 'd2', 'svg', 'yaml', 'markdown'])(
  '--to %s keeps all of a box’s text',
  async (format) => {
    workIn({
      'a.mmd': 'flowchart TD\nB[Act] --> C[Valve] & D[Power] --> R[Call<br>Quickly] --> S[Wait]',
    });
    expect(await exported('a.mmd', '--to', format)).toMatch(
      /Valve[^]*Power[^]*Call[^]*Quickly[^]*Wait/,
    );
  },
);

describe('control characters', () => {
  const label = 'A #27;[31m #155; #127; #7; #8238;z';
  const CHART = `flowchart TD\nq{"${label}?"} -->|"${label}"| r["${label}<br>${label}"]`;
  const RAW = /[^\P{Cc}\t\n]|\u202e/u;

  test.each([
    ...['svg', 'mermaid', 'd2', 'json', 'yaml', 'markdown'].map((to) => [
      `--to ${to}`,
      exportCommand,
    ]),
    ...['--answers 1', '--answers 1 --json', '--paths', '--paths --json'].map((flags) => [
      flags,
      walk,
    ]),
  ])('are not printed with %s', async (flags, command) => {
    workIn({ 'a.mmd': CHART });
    const { status, out, err } = await run(command, 'a.mmd', ...flags.split(' '));
    expect(status).toBe(0);
    expect(out + err).not.toMatch(RAW);
  });

  test.each(['pretty', 'json', 'github'])(
    'are not printed by check --format %s',
    async (format) => {
      workIn({ 'a.mmd': `${CHART}\nlost["${label}"]` });
      const { out } = await run(check, 'a.mmd', '--format', format);
      expect(out).toContain('unreachable');
      expect(out).not.toMatch(RAW);
    },
  );

  test('keep their value in YAML and JSON', async () => {
    workIn({ 'a.mmd': CHART.replace(/#27;.*?#7;/, '') });
    const json = await exported('a.mmd', '--to', 'json');
    expect(JSON.parse(json).nodes[0].question).toBe('A \u202ez?');
    workIn({ 'a.yaml': await exported('a.mmd', '--to', 'yaml') });
    expect(JSON.parse(await exported('a.yaml', '--to', 'json'))).toEqual(JSON.parse(json));
  });
});
