import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bodyOf, createVault } from '../obsidian/support.ts';

// A site as the first release left it. Never change the fixture: users have sites like it.
const SITE = join(import.meta.dirname, 'fixtures/obsidian-manifest-1');

test('output under a manifest of the first format is still known as ours', async () => {
  const vault = createVault({ 'Kept.md': 'new text' }, { starlight: true });
  cpSync(SITE, vault.site, { recursive: true });
  const { problems, files, served } = await vault.run();
  expect(problems).toEqual([]);
  expect(Object.keys(files).sort()).toEqual(['Kept.md', 'by-hand.md']);
  expect(bodyOf(files['Kept.md'])).toBe('new text');
  expect(served).toEqual({});
});
