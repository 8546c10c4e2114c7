import { existsSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sweepCache } from '../../../src/features/d2/cache.ts';
import { runJob } from '../../../src/features/d2/engine/client.ts';
import { createProject, dataUrl, ICON, labelsOf } from '../support.ts';
import { isSketch } from './svg.ts';

describe('the cache', () => {
  async function drawn(project, ...args) {
    runJob.mockClear();
    return { ...(await project.draw(...args)), usedEngine: runJob.mock.calls.length > 0 };
  }
  const source = '...@part\nb.link: "javascript:x"';
  const files = { 'docs/part.d2': 'a.icon: icon.svg', 'docs/icon.svg': ICON };

  test('gives the same drawing, warnings and watched files with no engine', async () => {
    const project = createProject(files);
    const cold = await drawn(project, source);
    expect(cold.problems).toHaveLength(1);
    expect(await drawn(project, source)).toEqual({ ...cold, usedEngine: false });
    expect((await drawn(project, source, 'inline title=T width=9')).usedEngine).toBe(false);
  });

  test('is passed over when an import, an image or an option that applies has changed', async () => {
    const project = createProject(files);
    await project.draw(source, 'pad=1');
    project.write({ 'docs/part.d2': 'edited.icon: icon.svg' });
    expect(labelsOf((await project.draw(source, 'pad=1')).light)).toContain('edited');
    project.write({ 'docs/icon.svg': `${ICON}\n` });
    expect((await project.draw(source, 'pad=1')).light).toContain(dataUrl(`${ICON}\n`));
    expect((await drawn(project, source, 'pad=1', { pad: 2 })).usedEngine).toBe(false);
    expect(isSketch((await project.draw(source, 'pad=1', { sketch: true })).light)).toBe(true);
  });

  test('is passed over by another version of the engine', async () => {
    const project = createProject();
    await project.draw('a');
    const manifest = { version: '9.0.0', exports: { '.': { default: './index.js' } } };
    project.write({ 'node_modules/@d2lang/d2/package.json': JSON.stringify(manifest) });
    runJob.mockResolvedValueOnce({ outcome: 'timeout' });
    expect((await drawn(project, 'a')).usedEngine).toBe(true);
  });

  test.each([
    ['cut short', (text) => text.slice(0, -99)],
    ['altered', (text) => text.replace('>a<', '>z<')],
    ['emptied', () => ''],
  ])('redraws an entry that was %s', async (_, damage) => {
    const project = createProject();
    const { light } = await project.draw('a');
    const [entry] = project.cacheEntries();
    writeFileSync(entry, damage(readFileSync(entry, 'utf8')));
    expect(await drawn(project, 'a')).toMatchObject({ light, usedEngine: true });
  });

  test('drops the entries that have not been used for a month', async () => {
    const project = createProject();
    await project.draw('old');
    const [old] = project.cacheEntries();
    await project.draw('used');
    for (const entry of project.cacheEntries()) utimesSync(entry, 0, 0);
    await project.draw('used');
    sweepCache(project.cacheDir);
    expect([project.cacheEntries().length, existsSync(old)]).toEqual([1, false]);
  });
});
