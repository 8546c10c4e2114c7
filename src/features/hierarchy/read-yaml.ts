import type { DataEntry, DataNode } from '../../core/data-node.ts';
import { quote, type Position, type Report } from '../../core/diagnostic.ts';
import { isBlank, readFields, uniqueEntries } from '../../core/fields.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { readYaml } from '../../core/yaml/index.ts';
import { buildHierarchy, type Draft, type Header } from './build.ts';
import { repairNames } from './repair-names.ts';
import { META, type Hierarchy } from './model.ts';
import { headerSchema, metaSchema } from './schema.ts';

/** Reads a hierarchy in the YAML format. What its fence says overrides the text. */
export function readYamlHierarchy(
  text: string,
  origin: Position,
  context: ParseContext,
  fenceHeader: Header = {},
): Hierarchy | undefined {
  const { report } = context;
  const document = readYaml(repairNames(text, origin, report), origin, report);
  if (!document) return undefined;

  const top = split({ key: '', at: document.at, value: document }, report);
  if (top.children.length === 0 && !report.failed) {
    report.error(origin, 'no-items', 'The hierarchy has no items.', 'Add a line such as "src:".');
  }
  const header = readFields(top.meta, headerSchema, { owner: `the top-level ${META}`, report });

  function readItem(entry: DataEntry): Draft<DataEntry> {
    const { meta, children } = split(entry, report);
    const owner = `the ${META} of ${quote(entry.key)}`;
    const fields = readFields(meta, metaSchema, { owner, report });
    return { name: entry.key, at: entry.at, meta: fields, children };
  }

  const hierarchy = buildHierarchy({ ...header, ...fenceHeader }, top.children, readItem, context);
  return hierarchy && withSource(hierarchy, () => text);
}

/** Splits a key's value into its details and its children. */
function split(entry: DataEntry, report: Report): { meta: DataNode; children: DataEntry[] } {
  const { at, value } = entry;
  const none: DataNode = { kind: 'empty', at };
  if (value.kind !== 'map') {
    if (!isNothing(value)) reportValue(entry, report);
    return { meta: none, children: [] };
  }
  const metas = value.entries.filter(({ key }) => key === META);
  const meta = uniqueEntries({ ...value, entries: metas }, report)[0]?.value;
  return {
    meta: meta && !isNothing(meta) ? meta : none,
    children: value.entries.filter(({ key }) => key !== META),
  };
}

/** Programs that write YAML spell a leaf's missing value in these ways. */
const isNothing = (node: DataNode) =>
  isBlank(node) ||
  (node.kind === 'text' && /^(null|~)$/i.test(node.value)) ||
  (node.kind === 'list' && node.items.length === 0);

function reportValue({ key, value }: DataEntry, report: Report): void {
  const place = key ? `under ${quote(key)}` : 'in the hierarchy';
  const found = value.kind === 'text' ? quote(value.value) : 'a list';
  const field = Object.hasOwn(metaSchema.shape, key) ? key : 'description';
  const hint =
    value.kind === 'text' && key
      ? `An item has no value. Put "${field}:" under a "${META}:" key, and each child on a line of its own.`
      : 'Write each item as "name:", with no dash, and in quotes if it starts with a bracket.';
  report.error(value.at, 'wrong-type', `Expected items ${place}, but found ${found}.`, hint);
}
