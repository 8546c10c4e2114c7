import { toGraph } from '../../src/cli/export/graph.ts';
import { toMermaid } from '../../src/cli/export/mermaid.ts';
import { EMPTY_ISLAND, openSites } from '../support/browser.ts';
import { compare, scaled, takeTurns, type Suite } from '../support/measure.ts';
import { pageWith } from '../support/pages.ts';
import { WITH_WAYFINDER } from '../support/site.ts';
import { treeOf } from '../support/trees.ts';

/** How soon a large tree can be used, beside an empty island and the same tree as a Mermaid flowchart. */
const suite: Suite = async () => {
  const questions = scaled(110);
  const tree = treeOf(questions);
  const sites = await openSites({
    ours: { ...WITH_WAYFINDER, docs: { 'island.md': pageWith('decision-tree', tree.source) } },
    empty: EMPTY_ISLAND,
    mermaid: {
      imports: `import mermaid from 'astro-mermaid';`,
      integrations: 'mermaid()',
      docs: { 'island.md': pageWith('mermaid', toMermaid(toGraph(tree))) },
    },
  });
  const loading = (site: 'ours' | 'empty' | 'mermaid', ready?: string) => async () => {
    const { tab, value } = await sites.open(site, 'island', ready);
    await tab.close();
    return { value };
  };
  try {
    const ours = loading('ours');
    const island = await takeTurns({ ours, empty: loading('empty') }, 15);
    const peer = await takeTurns({ ours, mermaid: loading('mermaid', '.mermaid svg .node') }, 3);
    const labels = { work: `Time until ${questions} questions are usable`, unit: 'ms' } as const;
    return [
      compare({ ...labels, baseline: 'An empty island', limit: 1.5 }, island.ours, island.empty),
      compare({ ...labels, baseline: 'astro-mermaid' }, peer.ours, peer.mermaid),
    ];
  } finally {
    await sites.close();
  }
};

export default suite;
