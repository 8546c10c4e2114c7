import { expect, test } from 'vitest';
import { parameterPrefix, readPath } from '../../src/components/DecisionTree/url-state.ts';
import { Report } from '../../src/core/diagnostic.ts';
import { findNode, follow } from '../../src/features/tree/path.ts';
import { compileFence } from '../../src/markdown/compile-fence.ts';
import { createDocs, DOCS } from '../support/markdown.ts';
import { fence } from '../support/trees.ts';
import { fixture } from './fixture.ts';

async function readFixture(name) {
  const text = name.endsWith('.mmd')
    ? fence('decision-tree id="pipe"', fixture(name))
    : fixture(name);
  const { site, projectFor } = createDocs({ 'page.md': text });
  const [first] = site.pages.read(`${DOCS}/page.md`).fences(site.kinds);
  return (await compileFence(first, projectFor(`${DOCS}/page.md`), new Report())).model;
}

test.each(JSON.parse(fixture('shared-urls-v1-pinned.json')))(
  'the shared URL $search of $tree',
  async ({ tree, search, reaches }) => {
    const model = await readFixture(tree);
    const { from, options } = readPath(model, parameterPrefix(model.id, 0), search);
    expect(follow(model, (_, turn) => options[turn], findNode(model, from)).node.id).toBe(reaches);
  },
);
