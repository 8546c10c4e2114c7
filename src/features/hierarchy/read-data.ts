import { fromValue, type DataNode } from '../../core/data-node.ts';
import type { Position } from '../../core/diagnostic.ts';
import { readFields } from '../../core/fields.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { checkSize } from '../../core/text.ts';
import { buildHierarchy, type Draft } from './build.ts';
import type { Hierarchy } from './model.ts';
import { definitionSchema, nodeSchema } from './schema.ts';
import { hierarchyToYaml } from './to-yaml.ts';

/** Reads a hierarchy written as typed data. Everything is validated, because the file may be JavaScript. */
export function readDataHierarchy(
  definition: unknown,
  origin: Position,
  context: ParseContext,
): Hierarchy | undefined {
  const { report } = context;
  const owner = 'the hierarchy';
  const top = readFields(fromValue(definition, origin), definitionSchema, { owner, report });
  const roots = top.items?.items ?? [];
  if (top.items && roots.length === 0) {
    report.error(top.items.at, 'no-items', 'The hierarchy has no items.', 'Add one or more.');
  }

  function readItem(node: DataNode): Draft<DataNode> | undefined {
    if (node.kind === 'text') return { name: node.value, at: node.at, meta: {}, children: [] };
    const { name, children, ...meta } = readFields(node, nodeSchema, { owner: 'the item', report });
    return name && { name: name.value, at: node.at, meta, children: children?.items ?? [] };
  }

  const hierarchy = buildHierarchy(top, roots, readItem, context);
  if (!hierarchy || !checkSize(JSON.stringify(hierarchy).length, origin, report)) return undefined;
  return withSource(hierarchy, () => hierarchyToYaml(hierarchy));
}
