import { expect, onTestFinished, test } from 'vitest';
import check from '../../src/cli/check.ts';
import exportCommand from '../../src/cli/export.ts';
import { DATA_KINDS } from '../../src/cli/input/kinds.ts';
import walk from '../../src/cli/walk.ts';
import { fixture } from '../compat/fixture.ts';
import { run, workIn } from '../support/cli.ts';
import { page } from '../support/page.ts';
import { CACHE_YAML, fence } from '../support/trees.ts';

const FLOWCHART =
  'flowchart TD\n  A{Is it on?} -->|Yes| B[Call support]\n  A -->|No| C[Plug it in]\n';
const FILES = {
  'printer.yaml': fixture('tree-v1-retries.yaml'),
  'printer.json': fixture('tree-v1-retries.json'),
  'numbers.yaml': CACHE_YAML.replace('      unsure:', '      1:'),
  'power.mmd': FLOWCHART,
  'inline.md': page(
    'A',
    fence('decision-tree', FLOWCHART) + fence('mermaid', 'graph TD\nA -> B\n'),
  ),
  'src.md': page('B', fence('decision-tree src="./power.mmd" id="mine"')),
  'other.mmd': 'sequenceDiagram\n  A->>B: Hi\n',
  'files.hierarchy.yaml': 'src:\n',
};
const out = async (...args) => (await run(...args)).out;

test.each([
  ['power.mmd', 'no', 'power', 'C'],
  ['inline.md', '1', 'is-it-on', 'B'],
  ['src.md', 'Yes', 'mine', 'B'],
  ['printer.json', '2,1,1,no,1,2', 'printer', 'call'],
  ['numbers.yaml', '1', 'cache', 'brief'],
])('%s with the answers %s is the tree %s, at %s', async (file, answers, tree, id) => {
  workIn(FILES);
  const { out, err } = await run(walk, file, '--answers', answers, '--json');
  expect([JSON.parse(out), err]).toMatchObject([{ tree, outcome: { id } }, '']);
});

test('check reads a .mmd file only if it is named or used', async () => {
  workIn(FILES);
  expect(await out(check)).toContain('0 errors, 0 warnings');
  expect(await out(check, 'other.mmd')).toMatch(/other\.mmd:1:1: error: .*\[invalid-mermaid\]/);
});

test('walk prints blocks line by line, under the tree’s own labels', async () => {
  workIn(FILES);
  expect(await out(walk, 'printer.yaml', '--answers', 'no')).toContain(
    'rest.\n\n    printctl stop\n    printctl start\n\n  1. Continue',
  );
  expect(await out(walk, 'printer.yaml', '--answers', 'no,1,stop')).toBe(
    'Still broken: Call support\n\nHave these ready:\n\n- the log (/log/)\n- the port\n\nTIP: Call early\n(Image: The label)\n',
  );
});

test('--paths and the diagram languages show a retry as a way back', async () => {
  workIn(FILES);
  expect(await out(walk, 'printer.yaml', '--paths')).toContain(
    'Retries\n  again: Test again → back to works',
  );
  expect(await out(exportCommand, 'printer.yaml', '--to', 'mermaid')).toContain(
    '-.->|"Test again"| n0',
  );
  expect(await out(exportCommand, 'printer.yaml', '--to', 'd2')).toContain(
    'n0: "Test again" {style.stroke-dash',
  );
});

test('blocks, retries, links and labels come back the same through JSON and YAML', async () => {
  workIn(FILES);
  const { out: yaml, err } = await run(exportCommand, 'printer.json', '--to', 'yaml');
  workIn({ 'again.yaml': yaml });
  expect(JSON.parse(await out(exportCommand, 'again.yaml', '--to', 'json'))).toEqual(
    JSON.parse(FILES['printer.json']),
  );
  expect(err).toBe('');
});

test('walk hands any kind that has a walk hook to that hook', async () => {
  workIn(FILES);
  const kind = DATA_KINDS.find(({ name }) => name === 'hierarchy');
  kind.walk = async ({ type }, { answers, json }) => `${type} ${answers} ${json}`;
  onTestFinished(() => delete kind.walk);
  expect(await out(walk, 'files.hierarchy.yaml', '--answers', 'a=b')).toBe('hierarchy a=b false\n');
  expect((await run(walk, 'files.hierarchy.yaml', '--paths')).status).toBe(2);
});
