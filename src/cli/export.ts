import { hierarchyFence } from '../features/hierarchy/fence.ts';
import type { Hierarchy } from '../features/hierarchy/model.ts';
import { hierarchyToSvg } from '../features/hierarchy/to-svg.ts';
import { hierarchyToText } from '../features/hierarchy/to-text.ts';
import { hierarchyToYaml } from '../features/hierarchy/to-yaml.ts';
import { blockText } from '../features/tree/block-text.ts';
import { treeFence } from '../features/tree/fence.ts';
import { treeToMarkdown } from '../features/tree/markdown/write.ts';
import type { Tree } from '../features/tree/model.ts';
import { treeToSvg } from '../features/tree/to-svg.ts';
import { treeToYaml } from '../features/tree/to-yaml.ts';
import { defineCommand, EXIT, oneOf, onlyFile, UsageError } from './command.ts';
import { toD2 } from './export/d2.ts';
import { toGraph } from './export/graph.ts';
import { toMermaid } from './export/mermaid.ts';
import { loadModel } from './input/models.ts';
import { printLines } from './terminal.ts';

type Exported = Tree | Hierarchy;

/** Right-to-left text may need these marks. As entities they keep their meaning, and a terminal ignores them. */
const withEntities = (markup: string) =>
  markup.replace(/[\u2028-\u202e\u2066-\u2069]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const WRITERS = {
  svg: (model: Exported) =>
    withEntities(
      model.type === 'hierarchy' ? hierarchyToSvg(model) : treeToSvg(model, { blockText }),
    ),
  mermaid: (model: Exported) => toMermaid(toGraph(model)),
  d2: (model: Exported) => toD2(toGraph(model)),
  json: (model: Exported) => JSON.stringify(model, null, 2),
  yaml(model: Exported) {
    if (model.type === 'hierarchy') return hierarchyToYaml(model);
    if (model.nodes[0].kind === 'question') return treeToYaml(model);
    throw new UsageError(
      'This tree is one result with no question, which the YAML format cannot hold.',
    );
  },
  markdown(model: Exported) {
    if (model.type !== 'hierarchy') return withEntities(treeToMarkdown(model));
    throw new UsageError('--to markdown is for a decision tree. For a hierarchy, try --to text.');
  },
  text(model: Exported) {
    if (model.type === 'hierarchy') return hierarchyToText(model);
    throw new UsageError('--to text is for a hierarchy. For a tree, try "wayfinder walk --paths".');
  },
};

export default defineCommand({
  name: 'export',
  help: `Usage: wayfinder export FILE --to FORMAT [--id ID]

Prints a decision tree or a hierarchy in another format. FILE is a YAML or
Mermaid file, a typed data file, a Markdown page, or a model from the
catalogue.

Options:
  --to FORMAT  svg, mermaid, d2, json or yaml. A tree can also be markdown,
               and a hierarchy can also be text
  --id ID      Which one, if the file has several. If it has no id, give its
               position, starting at 1

Exits with 0, with 1 for errors in the content, or with 2 for wrong arguments.

Examples:
  wayfinder export cache.tree.yaml --to svg > cache.svg
  wayfinder export src/content/docs/caching.md --id cache --to mermaid
  wayfinder export layout.hierarchy.yaml --to text`,
  options: { to: { type: 'string' }, id: { type: 'string' } },

  async run({ positionals, values }) {
    const file = onlyFile(positionals);
    const format = oneOf('--to', values.to, Object.keys(WRITERS) as (keyof typeof WRITERS)[]);
    const model = await loadModel(file, values.id, [treeFence, hierarchyFence]);
    printLines(WRITERS[format](model as Exported).replace(/\n$/, ''));
    return EXIT.ok;
  },
});
