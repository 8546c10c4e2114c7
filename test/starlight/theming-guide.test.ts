import { globSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { features } from '../../src/features.ts';
import { stringsFor, translationTables } from '../../src/starlight/translations.ts';

const CHECKOUT = resolve(import.meta.dirname, '../..');
const read = (file) => readFileSync(join(CHECKOUT, file), 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const guide = read('docs-site/content/docs/guides/theming.md');
const strings = read('docs-site/content/docs/reference/ui-strings.md');
const hooks = read('docs-site/content/docs/reference/styling-hooks.md');

test('reference/ui-strings.md lists every UI string with its English text', () => {
  const blocks = found(strings, /^```json\n([^`]+)```$/gm).map((json) => JSON.parse(json));
  const listed = Object.assign({}, ...blocks);
  expect(listed).toEqual(stringsFor(features, 'en'));
});

test('the guide lists every language', () => {
  const listed = found(/^The languages are [^.]+/m.exec(guide)?.[0], /`(.+?)`/g);
  for (const [, translations] of translationTables(features))
    expect(listed).toEqual(Object.keys(translations).sort());
});

test('reference/styling-hooks.md lists every `data-wayfinder` value, and only parts that exist', () => {
  const source = globSync('src/{components,features}/**/*.{ts,tsx,astro}', { cwd: CHECKOUT })
    .map(read)
    .join('\n');
  const list = /^## Components and their parts$([^]+?)^## /m.exec(hooks)?.[1];
  const roots = found(source, /(?:data-wayfinder=|dataset\.wayfinder = )["']([\w-]+)["']/g);
  expect(new Set(found(list, /^- `(.+?)`/gm))).toEqual(new Set(roots));

  // A part's name is computed in places, so this looks for it as any quoted string.
  const parts = found(found(list, /^- `.+?`:(.*(?:\n .*)*)/gm).join(), /`(.+?)`/g);
  expect(parts).toContain('option');
  expect(parts.filter((part) => !new RegExp(`["']${part}["']`).test(source))).toEqual([]);
});
