import { expect, test, vi } from 'vitest';
import { Report } from '../../src/core/diagnostic.ts';
import { findEngine } from '../../src/features/d2/engine/find.ts';
import { createDocs } from '../support/markdown.ts';
import { page } from '../support/page.ts';
import { fence } from '../support/trees.ts';

vi.mock('../../src/features/d2/engine/find.ts');

const PAGES = {
  'a.md': page('A', `${fence('d2', 'a -> b\n')}\n${fence('d2 src="./flow.d2"')}`),
  'b.md': page('B', fence('d2', 'c\n')),
};

/** The lines of the fences that we take from a page, and the warnings for the site. */
async function setUp({ hasEngine = true, integrations = [], pluginOptions = {} }) {
  vi.mocked(findEngine).mockReturnValue(hasEngine ? {} : undefined);
  const docs = createDocs(PAGES, { pluginOptions, settings: { integrations } });
  const html = await docs.compile('a.md');
  const report = new Report();
  for (const hooks of docs.site.hooks) await hooks.beforeCheck?.(report);
  return {
    lines: [...html.matchAll(/wf~fence~d2:(\d+)/g)].map(([, line]) => Number(line)),
    warnings: report.diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`),
  };
}

const [PLAIN, WITH_SRC] = [5, 9];

test('every d2 fence is ours on a site that has the engine', async () => {
  expect(await setUp({})).toEqual({ lines: [PLAIN, WITH_SRC], warnings: [] });
});

test.each([true, false])('astro-d2 keeps plain fences (with our engine: %s)', async (hasEngine) => {
  expect(await setUp({ hasEngine, integrations: ['astro-d2'] })).toEqual({
    lines: [WITH_SRC],
    warnings: [],
  });
});

test('the option d2 takes them from astro-d2', async () => {
  const { lines } = await setUp({ integrations: ['astro-d2'], pluginOptions: { d2: {} } });
  expect(lines).toEqual([PLAIN, WITH_SRC]);
});

test('without the engine, plain fences stay code, with one warning for the site', async () => {
  expect(await setUp({ hasEngine: false })).toEqual({
    lines: [WITH_SRC],
    warnings: ['src/content/docs/a.md:5 d2-missing'],
  });
});

test('d2: false keeps them as code with no warning', async () => {
  expect(await setUp({ hasEngine: false, pluginOptions: { d2: false } })).toEqual({
    lines: [],
    warnings: [],
  });
});
