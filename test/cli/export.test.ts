import { expect, test } from 'vitest';
import exportCommand from '../../src/cli/export.ts';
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
