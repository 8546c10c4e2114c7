import { globSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { IncrementalCache } from '../../src/astro/incremental-cache.ts';
import { keyOf } from '../../src/core/query.ts';
import { tempFolder, writeFiles } from '../support/files.ts';

const ROUTES = ['', 'café', 'b'].map((route) => ({ route, page: { file: `${route}.md` } }));
const COPIES = ['b.html', 'café/index.html', 'index.html', 'list/index.html'];

/** Gives the copies that a second build keeps. `during` runs while the first build renders. */
function keptBy(results, during = (cache) => cache) {
  const folder = tempFolder();
  const create = () =>
    new IncrementalCache({ pages: { routes: () => ROUTES } }, pathToFileURL(`${folder}/`));
  const first = create();
  first.dropOutdated({});
  during(first);
  writeFiles(join(folder, 'dist'), Object.fromEntries(COPIES.map((path) => [path, ''])));
  create().dropOutdated(Object.fromEntries(results.map((query) => [keyOf(query), 'new'])));
  return globSync('**/*.html', { cwd: join(folder, 'dist') }).sort();
}

test('a changed result drops the copies of its own page and of routes that may list that page', () => {
  expect(keptBy([])).toEqual(COPIES);
  expect(keptBy([{ type: 'backlinks', route: 'café' }])).toEqual(['b.html', 'index.html']);
  expect(keptBy([{ type: 'content', file: '.md' }])).toEqual(['b.html', 'café/index.html']);
});

test('a result that any page may use drops every copy', () => {
  expect(keptBy([{ type: 'content', file: 'partial.md' }])).toEqual([]);
});

test('a page that queried the build as it rendered is not restored', () => {
  const query = { type: 'inline', page: 'b.md' };
  expect(keptBy([], (cache) => cache.neverRestore(query))).toEqual([
    'café/index.html',
    'index.html',
  ]);
});
