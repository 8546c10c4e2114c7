import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { hierarchyFence } from '../../src/features/hierarchy/fence.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';

/** A project in a folder of its own, so that a test can also put files beside it. */
function createProject(files) {
  const outer = mkdtempSync(join(tmpdir(), 'hierarchy-'));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  const root = join(outer, 'site');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  async function compile(attributes, text = '') {
    const at = { file: 'docs/page.md', line: 1, column: 1 };
    const fence = { kind: 'hierarchy', attributes, attributesColumn: 14, text, at };
    const [report, watched] = [new Report(), []];
    const project = { root, kinds: [hierarchyFence], onDependency: (path) => watched.push(path) };
    const output = await compileFence(fence, project, report);
    const problems = report.diagnostics.map(({ severity, code }) => `${severity} ${code}`);
    return { ...output, problems, watched };
  }
  return { root, compile };
}

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

test('lists folders first, in natural order, and knows what is a file', async () => {
  const files = empty('src/10.md', 'src/2.md', 'src/bin/deploy', 'src/v1.0/.keep', 'src/.env');
  const { source, model, problems } = await createProject(files).compile('dir="../src"');
  expect([source, problems]).toEqual(['bin/\n└── deploy\nv1.0/\n2.md\n10.md\n', []]);
  expect(model).toMatchObject({ hierarchyType: 'filesystem', source });
  expect(model.items[0].children).toEqual([{ name: 'deploy', kind: 'file' }]);
});

test('depth limits the listing without folding it, and ignore takes patterns', async () => {
  const files = empty('a/b/c.ts', 'a/b.test.ts', 'a/d.ts', 'tmp/e.ts', 'node_modules/f/g.js');
  const { source, props } = await createProject(files).compile(
    'dir="/" depth="2" ignore="*.test.ts, /tmp"',
  );
  expect([source, props]).toEqual(['a/\n├── b/\n└── d.ts\n', {}]);
});

test('honours each .gitignore from the repository down, however it was saved', async () => {
  const { compile } = createProject({
    '../.git/HEAD': '',
    '../.gitignore': '*.pem',
    '.gitignore': '\ufeff*.log\r\n/src/out/\r\n',
    'src/a/.gitignore': Buffer.from('\ufeff!keep.log\r\ncafé.md', 'utf16le'),
    ...empty('src/key.pem', 'src/x.log', 'src/out/y.js', 'src/a/keep.log', 'src/a/cafe\u0301.md'),
  });
  expect((await compile('dir="/src"')).source).toBe('a/\n└── keep.log\n');
  expect((await compile('dir="/src/out"')).problems).toEqual(['error no-items']);
});

test('a repository that ignores the whole project has no say in it', async () => {
  const files = { '../.git/HEAD': '', '../.gitignore': 'site', 'a.md': '' };
  expect((await createProject(files).compile('dir="/"')).source).toBe('a.md\n');
});

test('never leaves the project, and follows no symlink in a listing', async () => {
  const { root, compile } = createProject(empty('../private/secret.txt', 'src/a.ts'));
  symlinkSync(join(root, '../private'), join(root, 'src/out'), 'junction');
  symlinkSync(join(root, 'src'), join(root, 'src/loop'), 'junction');
  expect(await compile('dir="/src"')).toMatchObject({
    source: 'loop/\na.ts\n',
    problems: ['warning outside-project'],
  });
  for (const dir of ['../../private', '/..', '/src/out']) {
    expect(await compile(`dir="${dir}"`)).toEqual({
      problems: ['error outside-project'],
      watched: [],
    });
  }
});

test('follows added and removed files, and has the folder and its rules watched', async () => {
  const { root, compile } = createProject(empty('src/a.ts'));
  expect((await compile('dir="/src/"')).watched).toEqual([
    join(root, 'src'),
    join(root, '.gitignore'),
  ]);
  rmSync(join(root, 'src/a.ts'));
  writeFileSync(join(root, 'src/b.ts'), '');
  expect((await compile('dir="/src/"')).source).toBe('b.ts\n');
});

test('a file name is never read as syntax', async () => {
  const names = ['# a', '- b', '3 directories', '[c].astro', 'd # e', '├── f'];
  const { model } = await createProject(empty(...names)).compile('dir="/"');
  expect(model.items.map(({ name }) => name).sort()).toEqual(names);
});

test.each([
  ['dir="/nope"', '', 'error missing-folder'],
  ['dir="/a.md"', '', 'error missing-folder'],
  ['dir="/"', 'a:', 'error ambiguous-source'],
  ['dir="/" src="/a.md"', '', 'error ambiguous-source'],
  ['dir="/" depth="0"', '', 'error invalid-value'],
  ['dir="/" ignore="*.{js,ts}"', '', 'error invalid-value'],
  ['dir="/" format="paths"', '', 'warning ignored-attribute'],
  ['ignore="a"', 'a:', 'warning ignored-attribute'],
  ['format="list"', 'a:', 'error invalid-value'],
])('%s with the content %j gives %s', async (attributes, text, problem) => {
  expect((await createProject(empty('a.md')).compile(attributes, text)).problems).toEqual([
    problem,
  ]);
});

test('format and type apply to a src file', async () => {
  const { compile } = createProject({ 'docs/list.txt': 'TCP/IP' });
  const { model } = await compile('src="./list.txt" format="paths" type="generic"');
  expect(model.hierarchyType).toBe('generic');
  expect(model.items).toEqual([{ name: 'TCP', children: [{ name: 'IP' }] }]);
});
