import { spawnSync } from 'node:child_process';
import { globSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import walk from '../../src/cli/walk.ts';
import { parseTree } from '../../src/features/tree/index.ts';
import { DOC_TREE, DOMAINS, run, workIn } from '../support/cli.ts';
import { tempFolder } from '../support/files.ts';
import { page } from '../support/page.ts';
import { CACHE_YAML, chainYaml, fence, treeWithId } from '../support/trees.ts';

const CLI = resolve('src/cli/index.ts');
const FILES = {
  'cache.yaml': CACHE_YAML,
  'cache.json': JSON.stringify(parseTree(CACHE_YAML)),
  'two.md': page(
    'Two',
    fence('decision-tree src=cache.yaml') +
      fence('decision-tree', treeWithId('other')) +
      fence('decision-tree', 'id: broken\n'),
  ),
  'both.md': page(
    'Both',
    fence('decision-tree src=cache.yaml') + fence('decision-tree', treeWithId('other')),
  ),
  'typed.mdx': page('Typed', `import { tree } from './tree';\n\n<DecisionTree tree={tree} />`),
  'bare.js': `const next = { kind: 'result', id: 'forever', heading: 'End' };
    export const second = { kind: 'question', id: 'b', question: 'B', options: [{ label: 'Never', next }] };
    export default { kind: 'question', id: 'a', question: 'A', options: [{ label: 'Yes', next: second }] };`,
  'tree.ts': DOC_TREE,
  'domains.ts': DOMAINS,
  'src/content/docs/index.md': page('Home'),
};
const json = async (...args) => JSON.parse((await run(walk, ...args, '--json')).out);

test.each([
  [['cache.yaml', '--answers', 'yes,never'], 'forever'],
  [['cache.json', '--answers', 'Yes, NEVER'], 'forever'],
  [['two.md', '--id', 'other', '--answers', 'no'], 'private'],
  [['bare.js', '--answers', 'yes,never'], 'forever'],
  [['tree.ts', '--answers', 'Auth, tokens,reference'], 'auth-reference'],
  [['typed.mdx', '--answers', 'auth,guide'], 'auth-guide'],
])('%j reaches %s', async (args, id) => {
  workIn(FILES);
  expect((await json(...args)).outcome.id).toBe(id);
});

test('short of an outcome, it gives the next question, its answers and why it is asked', async () => {
  workIn(FILES);
  expect(await json('cache.yaml', '--answers', 'yes')).toEqual({
    tree: 'cache',
    answered: [{ question: 'shared', key: 'yes', label: 'Yes' }],
    question: {
      id: 'changes',
      text: 'How often does it change?',
      whyAsk: 'That sets the lifetime.',
      answers: [
        { key: 'never', label: 'Never' },
        { key: 'daily', label: 'Daily' },
      ],
    },
  });
});

test.each([
  [['cache.yaml', '--answers', 'yess'], 2, 'Did you mean "yes"?'],
  [['cache.yaml', '--answers', 'no,no'], 2, 'one answer too many'],
  [['both.md', '--json'], 2, '--id: "cache", "other"'],
  [['both.md', '--id', 'othr'], 2, 'Did you mean "other"?'],
  [[], 2, 'exactly one file'],
  [['two.md', '--id', 'broken'], 1, 'Missing "rootQuestion"'],
  [['src/content/docs/index.md'], 1, 'There is no decision-tree here'],
  [['loop.json'], 1, 'loop'],
  [['later.json'], 1, 'format version 1'],
])('%j exits with %i', async (args, status, message) => {
  workIn({
    ...FILES,
    'loop.json': FILES['cache.json'].replace(/"next":\d/g, '"next":0'),
    'later.json': FILES['cache.json'].replace('"version":1', '"version":2'),
  });
  expect(await run(walk, ...args)).toMatchObject({
    status,
    out: '',
    err: expect.stringContaining(message),
  });
});

test('--paths lists the routes to each outcome, up to a limit', async () => {
  workIn({ ...FILES, 'chain.yaml': chainYaml(60) });
  expect((await run(walk, 'cache.yaml', '--paths')).out).toContain(
    'Cache it briefly (brief, 2 routes)\n  shared: Unsure\n  shared: Yes → changes: Daily\n',
  );
  const [end] = (await json('chain.yaml', '--paths', '--limit', '3')).outcomes;
  expect([end.total, end.routes.length]).toEqual([String(2n ** 60n), 3]);
});

test('it asks on standard input, takes a step back, and prints no control character', () => {
  workIn({
    'cache.yaml': CACHE_YAML.replace('label: Cache it for a year', 'label: "A year\\e[2J"'),
  });
  const { status, stdout } = spawnSync(process.execPath, [CLI, 'walk', 'cache.yaml'], {
    input: '1\nb\nwhat\nyes\n1\n',
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    / {2}2\. No \(It shows a name\)[^]*not one of the answers[^]*Recommended: A year\\u001b\[2J\n[^]*Path: public\/_headers/,
  );
  expect(stdout).not.toContain('\u001b');
});

describe('--create', () => {
  test('writes a page with the outline of its type, and never overwrites it', async () => {
    workIn(FILES);
    const args = ['tree.ts', '--answers', 'auth,guide', '--create', 'Rotate: a "key"'];
    const { created } = await json(...args);
    expect(created).toBe('src/content/docs/project/auth/guides/rotate-a-key.md');
    const text = readFileSync(created, 'utf8');
    expect(text).toMatch(
      /^---\ntitle: "Rotate: a \\"key\\""\n---\n\n<!-- Name the goal.* -->\n[^]*## Steps\n/,
    );
    expect(await run(walk, ...args)).toMatchObject({
      status: 1,
      err: expect.stringContaining('exists already'),
    });
    expect(readFileSync(created, 'utf8')).toBe(text);
  });

  test.each(['../x/', '/tmp/x/', 'a/../../x', '..\\x', 'C:/x', 'link/x/'])(
    'refuses the path %s',
    async (path) => {
      const root = workIn({ ...FILES, 'cache.yaml': CACHE_YAML.replace('public/_headers', path) });
      const outside = tempFolder();
      symlinkSync(outside, 'src/content/docs/link');
      const { status, err } = await run(
        walk,
        'cache.yaml',
        '--answers',
        'yes,never',
        '--create',
        'New',
      );
      expect([status, err]).toEqual([1, expect.stringContaining('outside the docs folder')]);
      expect([root, outside].flatMap((cwd) => globSync('**/new.md', { cwd }))).toEqual([]);
    },
  );

  test('a title cannot name a folder, and a tip cannot end its comment', async () => {
    workIn({
      ...FILES,
      'cache.yaml': CACHE_YAML.replace('public/_headers', 'src/content/docs/reference/').replace(
        /- Put.*/,
        '- a ---> b',
      ),
    });
    const { created } = await json('cache.yaml', '--answers', 'yes,never', '--create', '../../Up');
    expect(created).toBe('src/content/docs/reference/up.md');
    expect(readFileSync(created, 'utf8')).toContain('<!-- a - - -> b -->\n\n## Synopsis');
  });
});
