import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { watchVault } from '../../src/features/obsidian/watch.ts';
import { writeFiles } from '../support/files.ts';
import { bodyOf, createVault, readTree } from './support.ts';

test('follows saves, renames and deletions, and rewrites only what they change', async () => {
  const { src, dst } = createVault(
    { 'a.md': '![[b]]', 'b.md': 'one', 'still.md': '' },
    { starlight: true },
  );
  const [changed, errors] = [[], []];
  const watcher = await watchVault(
    { src, dst, starlight: true, folderPages: false },
    {
      onResult: ({ changes }) => changed.push(...changes.map(({ file }) => file)),
      onError: (error) => errors.push(error),
    },
  );
  onTestFinished(() => watcher.close());
  const eventually = (read) => expect.poll(() => read(readTree(dst)), { timeout: 20_000 });
  changed.length = 0;

  writeFiles(src, { 'b.md': 'two' });
  await eventually((files) => files['a.md']).toContain('two');

  writeFiles(src, { 'new/c.md': '' });
  renameSync(join(src, 'b.md'), join(src, 'new/b.md'));
  await eventually((files) => Object.keys(files).sort()).toEqual([
    'a.md',
    'new/b.md',
    'new/c.md',
    'still.md',
  ]);

  writeFiles(src, { '.obsdconvignore': 'new/c.md', 'new/b.md': null });
  await eventually((files) => Object.values(files).map(bodyOf)).toEqual(['b', '']);

  writeFiles(src, { '.obsidian/daily-notes.json': '{ "template": "a" }' });
  await eventually((files) => Object.keys(files)).toEqual(['still.md']);
  expect(changed.join()).not.toContain('still');
  expect(errors).toEqual([]);
});
