import fs from 'node:fs';
import { join, win32 } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isInside, projectPath } from '../../src/core/project-file.ts';
import { convertVault } from '../../src/features/obsidian/index.ts';
import { MANIFEST } from '../../src/features/obsidian/output/disk.ts';
import { tempFolder, writeFiles } from '../support/files.ts';
import { bodyOf, createVault, readTree } from './support.ts';

afterEach(() => vi.restoreAllMocks());

const actions = ({ changes }) =>
  changes.map(({ action, file }) => `${action} ${file.split('/').at(-1)}`);

/** Makes each write that `fails` stop halfway, as on a full disk. */
function fillDisk(fails) {
  const write = fs.writeFileSync;
  vi.spyOn(fs, 'writeFileSync').mockImplementation((file, content, options) => {
    if (!fails(String(content))) return write(file, content, options);
    write(file, content.slice(0, 2));
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
  });
}

describe('in place', () => {
  test('converts notes and leaves all else alone', async () => {
    const src = tempFolder({ 'a.md': '![[a.png]]', 'a.png': 'image' });
    fs.chmodSync(join(src, 'a.md'), 0o600);
    const { mode } = fs.statSync(join(src, 'a.md'));
    await convertVault({ src, dst: src, std: true });
    expect(readTree(src)).toEqual({ 'a.md': '![a.png](a.png)', 'a.png': 'image' });
    expect(fs.readdirSync(src)).toHaveLength(2);
    expect(fs.statSync(join(src, 'a.md')).mode).toBe(mode);
  });

  test('a full disk leaves the source intact', async () => {
    const src = tempFolder({ 'a.md': 'first %%x%%', 'b.md': 'second %%x%%' });
    fillDisk((content) => content.startsWith('first'));
    const { diagnostics } = await convertVault({ src, dst: src, cmmt: true });
    expect(readTree(src)).toEqual({ 'a.md': 'first %%x%%', 'b.md': 'second ' });
    expect(diagnostics).toMatchObject([
      { code: 'file-system', hint: expect.stringContaining('space') },
    ]);
  });

  test('-pub leaves private notes, and the links to them, where they are', async () => {
    const src = tempFolder({ 'a.md': '---\ndraft: false\n---\n[[b|c]]', 'x/b.md': '[[a]]' });
    await convertVault({ src, dst: src, pub: true, link: true });
    expect(Object.values(readTree(src)).map(bodyOf)).toEqual(['[c](x/b.md)', '[[a]]']);
  });

  test('no note is written over another', async () => {
    const src = tempFolder({ 'a.md': 'top', 'sub/a.md': 'below' });
    const { failed } = await convertVault({ src, tgt: join(src, 'sub'), dst: src });
    expect([failed, readTree(src)['a.md']]).toEqual([1, 'top']);
  });
});

test('one file converts to a file or into a folder, whose parents are made', async () => {
  const root = tempFolder({ 'v/a.md': '[[b]]', 'v/b.md': '' });
  for (const dst of ['x/y/c.md', 'z/deep', 'v/a.md']) {
    await convertVault({ src: join(root, 'v/a.md'), dst: join(root, dst), std: true });
  }
  const text = '[b](b.md)';
  expect(readTree(root)).toEqual({
    'x/y/c.md': text,
    'z/deep/a.md': text,
    'v/a.md': text,
    'v/b.md': '',
  });
});

test('a dst inside src is not read back in', async () => {
  const src = tempFolder({ 'a.md': 'a' });
  for (let run = 0; run < 2; run++) await convertVault({ src, dst: join(src, 'out') });
  expect(readTree(src)).toEqual({ 'a.md': 'a', 'out/a.md': 'a' });
});

test('a second run touches only what changed, and -dryRun tells it first', async () => {
  const vault = createVault({ 'same.md': '', 'edit.md': '', 'old/gone.md': '', 'a.png': '' });
  const { files } = await vault.run();
  writeFiles(vault.src, { 'edit.md': 'new', 'old/gone.md': null, 'new.md': '' });
  const expected = ['remove gone.md', 'update edit.md', 'create new.md'];
  const dry = await vault.run({ dryRun: true });
  expect([actions(dry), dry.files]).toEqual([expected, files]);
  expect(actions(await vault.run())).toEqual(expected);
  expect(fs.existsSync(join(vault.dst, 'old'))).toBe(false);
  expect(actions(await vault.run())).toEqual([]);
});

test('-dryRun makes no folder', async () => {
  const vault = createVault({ 'a.md': '' });
  await vault.run({ dryRun: true });
  expect(fs.readdirSync(vault.site)).toEqual([]);
});

test("others' files, edited output and another vault's output are never removed", async () => {
  const vault = createVault({ 'a.md': 'a' });
  await vault.run();
  await convertVault({ src: tempFolder({ 'other.md': '' }), dst: vault.dst });
  writeFiles(vault.dst, { 'a.md': 'edited', 'mine.md': '' });
  writeFiles(vault.src, { 'a.md': null });
  const { files, problems } = await vault.run();
  expect(files).toEqual({ 'a.md': 'edited', 'mine.md': '', 'other.md': '' });
  expect(problems).toEqual(['1:1 warning not-ours']);
});

test('a note that goes bad keeps its last output', async () => {
  const vault = createVault({ 'a.md': 'good' }, { std: true });
  await vault.run();
  writeFiles(vault.src, { 'a.md': '[[nothing]]' });
  expect((await vault.run()).files).toEqual({ 'a.md': 'good' });
});

describe('with -starlight', () => {
  test('a file that we did not write is never overwritten', async () => {
    const vault = createVault({ 'a.md': 'a', 'b.md': 'b' }, { starlight: true });
    writeFiles(vault.dst, { 'a.md': 'mine' });
    expect((await vault.run()).problems).toEqual(['1:1 error not-ours']);
    writeFiles(vault.dst, { 'b.md': 'edited' });
    expect((await vault.run()).files).toEqual({ 'a.md': 'mine', 'b.md': 'edited' });
  });

  test('output is still ours after Git changes its line ends', async () => {
    const vault = createVault({ 'a.md': 'a' }, { starlight: true });
    const { files } = await vault.run();
    writeFiles(vault.dst, { 'a.md': files['a.md'].replaceAll('\n', '\r\n') });
    expect(await vault.run()).toMatchObject({ problems: [], files });
  });

  test('a run that was cut short is taken up by the next', async () => {
    const vault = createVault({ 'a.md': 'one', 'b.md': 'one' }, { starlight: true });
    await vault.run();
    writeFiles(vault.src, { 'a.md': 'two', 'b.md': 'two', '0.md': 'two' });
    const onProgress = ({ step, done }) => {
      if (step === 'writing' && done === 3) throw new Error('killed');
    };
    await expect(vault.run({ onProgress })).rejects.toThrow('killed');
    writeFiles(vault.dst, { '.wayfinder-99999999.tmp': 'half' });
    writeFiles(vault.src, { 'a.md': 'three', 'b.md': 'three', '0.md': 'three' });
    const { files, problems } = await vault.run();
    expect([Object.values(files).map(bodyOf), problems]).toEqual([['three', 'three', 'three'], []]);
  });
});

test('a first run that is cut short leaves no output, and the next leaves nothing of it', async () => {
  const vault = createVault({ 'a.md': 'a', 'b.md': 'b' });
  const onProgress = ({ step, done }) => {
    if (step === 'writing' && done === 2) throw new Error('killed');
  };
  await expect(vault.run({ onProgress })).rejects.toThrow('killed');
  expect(fs.existsSync(vault.dst)).toBe(false);
  writeFiles(vault.src, { 'a.md': null });
  writeFiles(vault.site, { '.wayfinder-99999999.tmp/a.md': 'a' });
  await vault.run();
  expect(readTree(vault.site)).toEqual({ 'out/b.md': 'b' });
});

test('a manifest that is damaged, or points outside, removes nothing', async () => {
  const vault = createVault({ 'a.md': 'a' });
  await vault.run();
  const manifest = fs.readFileSync(join(vault.dst, MANIFEST), 'utf8');
  writeFiles(vault.src, { 'a.md': null });
  for (const text of [manifest.replace('a.md', '../a.md'), manifest.slice(0, 30), 'null']) {
    writeFiles(vault.site, { 'a.md': 'a', [`out/${MANIFEST}`]: text });
    expect((await vault.run()).problems).toEqual(['1:1 warning manifest']);
    expect(readTree(vault.site)).toEqual({ 'a.md': 'a', 'out/a.md': 'a' });
  }
  writeFiles(vault.dst, { [MANIFEST]: '{"version":2}' });
  await expect(vault.run()).rejects.toThrow('Upgrade');
});

test('paths compare as they should on Windows', () => {
  expect(projectPath('C:\\v', 'c:\\v\\a\\b.md', win32)).toBe('a/b.md');
  const places = ['c:\\V\\out', 'C:\\v\\..a', 'C:\\v2', 'D:\\v\\out'];
  expect(places.map((each) => isInside('C:\\v', each, win32))).toEqual([true, true, false, false]);
});
