import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { fixture } from './fixture.ts';

const require = createRequire(import.meta.filename);

test.each(Object.entries(JSON.parse(fixture('exports-v1.json'))))(
  '%s keeps its exports',
  async (entry, names) => {
    const file = require.resolve(entry);
    // Only JSX needs Vite; the rest is loaded as Node loads it.
    const load = async () => (entry.includes('/components') ? import(file) : require(file));
    expect(existsSync(file)).toBe(true);
    if (names.length > 0) expect(Object.keys(await load())).toEqual(expect.arrayContaining(names));
  },
);
