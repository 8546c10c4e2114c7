import { join } from 'node:path';
import { compare, ROUNDS, takeTurns, timeNode, type Suite } from '../support/measure.ts';
import { prosePages } from '../support/prose.ts';
import { coldBuild, WITH_WAYFINDER, writeSite } from '../support/site.ts';
import { treeOf } from '../support/trees.ts';

const CLI = join(import.meta.dirname, '../node_modules/starlight-wayfinder/dist/cli/index.js');

/** Each page has ten wikilinks, and every tenth a tree. */
const suite: Suite = async (scale) => {
  const count = 100 * scale;
  const tree = `\`\`\`decision-tree\n${treeOf(11).source}\`\`\``;
  const links = (n: number) =>
    Array.from({ length: 10 }, (_, step) => `[[page-${(n + step) % count}#Part 2]]`);
  const docs = prosePages(count, (n) => `See ${links(n).join(', ')}.\n\n${n % 10 ? '' : tree}`);
  const root = writeSite('check', { ...WITH_WAYFINDER, docs });
  const { check, build } = await takeTurns(
    { check: () => timeNode([CLI, 'check', '--strict'], root), build: () => coldBuild(root) },
    scale === 1 ? ROUNDS : 1,
  );
  return [
    compare(
      { work: `wayfinder check, ${count} pages`, baseline: 'A cold build', unit: 's' },
      check,
      build,
    ),
  ];
};

export default suite;
