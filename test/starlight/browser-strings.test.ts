import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';

const SRC = resolve(import.meta.dirname, '../../src');

/** A relative import that is left once types are removed, whether it is static or dynamic. */
const IMPORT = /(?:^(?:import|export) (?!type )[^;']*|\bimport\()'(\.[^']+\.tsx?)'/gm;

test('no table of translations is imported by code that runs in the browser', () => {
  const entries = globSync('{components/entries/*.tsx,astro/renderer/client.ts}', { cwd: SRC });
  const reached = new Set(entries.map((file) => resolve(SRC, file)));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(IMPORT))
      reached.add(resolve(dirname(file), path));
  }
  const names = [...reached].map((file) => basename(file));
  expect(names).toContain('labels.ts');
  expect(names).not.toContain('translations.ts');
});
