import { describe, expect, test } from 'vitest';
import check from '../../src/cli/check.ts';
import exportCommand from '../../src/cli/export.ts';
import walk from '../../src/cli/walk.ts';
import { run, workIn } from '../support/cli.ts';
import { page } from '../support/page.ts';
import { CACHE_YAML, fence } from '../support/trees.ts';

const TREE = '## Café ready?\n\n- [Yes](#drink)\n\n## Drink\n';
const container = (name, content = TREE) => `::::${name}{id="t"}\n\n${content}\n::::\n`;
const problemsIn = async (...args) =>
  JSON.parse((await run(check, '--format', 'json', ...args)).out).problems;

test.each([
  ['check', check, []],
  ['walk', walk, ['--json']],
  ['export', exportCommand, ['--to', 'yaml', '--id', 't']],
])('%s refuses a page that was saved as Windows-1252', async (_, command, flags) => {
  workIn({ 'page.md': Buffer.from(page('T', container('decision-tree')), 'latin1') });
  const { status, out, err } = await run(command, 'page.md', ...flags);
  expect(status).toBe(1);
  expect(out + err).toMatch(/page\.md:7:7: error: .*\[encoding\][^]*Save the file as UTF-8/);
});

describe('a file ending in any letter case', () => {
  const FILES = {
    'A.MD': page('A', container('decision-tree')),
    'B.Mdx': page('B', `<div>\n${container('decision-tree')}</div>`),
    'c.Tree.YAML': CACHE_YAML,
  };

  test.each(Object.keys(FILES))('walk reads %s', async (file) => {
    workIn(FILES);
    expect(JSON.parse((await run(walk, file, '--json')).out)).toHaveProperty('question');
  });

  test('check finds the problems of such files in a folder', async () => {
    workIn({ 'A.MD': page('A', fence('checklist', 'no task\n')), 'c.Tree.YAML': 'id: c' });
    expect(new Set((await problemsIn()).map(({ file }) => file))).toEqual(
      new Set(['A.MD', 'c.Tree.YAML']),
    );
  });
});

describe('a near miss of a container’s name', () => {
  test('gets a suggestion', async () => {
    const slips = [
      'decisiontree',
      'decision_tree',
      'decison-tree',
      'decision tree',
      'check-list',
      'chekclist',
      'When',
      'wehn',
      'unles',
    ];
    workIn({ 'page.md': page('T', slips.map((name) => container(name)).join('\n')) });
    const problems = await problemsIn();
    expect(problems[0]).toMatchObject({ line: 5, column: 1, code: 'unknown-container' });
    expect(problems.map(({ hint }) => hint)).toEqual([
      ...Array(4).fill('Did you mean "decision-tree"?'),
      ...Array(2).fill('Did you mean "checklist"?'),
      ...Array(2).fill('Did you mean "when"?'),
      'Did you mean "unless"?',
    ]);
  });

  test('is not another plugin’s directive, or an example in code', async () => {
    const names = [
      'note',
      'check',
      'checkout',
      'details',
      'tree',
      'file-tree',
      'decision',
      'then',
      'where',
      'useless',
    ];
    const example = fence('md', container('decisiontree'));
    workIn({ 'page.md': page('T', [...names.map((name) => container(name)), example].join('\n')) });
    expect(await problemsIn()).toEqual([]);
  });
});
