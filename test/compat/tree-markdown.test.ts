import { expect, test } from 'vitest';
import { parameterPrefix, readAnswers } from '../../src/components/DecisionTree/url-state.ts';
import { Report } from '../../src/core/diagnostic.ts';
import { walk } from '../../src/features/tree/index.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { fixture } from './fixture.ts';

async function readFixture() {
  const { site, projectFor } = createDocs({ 'page.md': fixture('tree-v1-markdown.md') });
  const [fence] = site.pages.read(`${DOCS}/page.md`).fences(site.kinds);
  return (await compileFence(fence, projectFor(`${DOCS}/page.md`), new Report())).model;
}

test('version 1 of the tree model, from Markdown', async () => {
  expect(await readFixture()).toMatchObject(JSON.parse(fixture('tree-v1-markdown.json')));
});

// The last one has the id that a wrapper component once made from a label's Markdown.
test.each(JSON.parse(fixture('shared-urls-v1-markdown.json')))(
  'the shared URL $search',
  async ({ search, reaches }) => {
    const model = await readFixture();
    expect(walk(model, readAnswers(model, parameterPrefix(model.id, 0), search)).node.id).toBe(
      reaches,
    );
  },
);
