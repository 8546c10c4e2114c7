import type { DataEntry, DataMap, DataNode, DataText } from '../../../core/data-node.ts';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { expectKind, isBlank, isTrue, uniqueEntries } from '../../../core/fields.ts';
import type { ItemLimit } from '../../../core/item-limit.ts';
import { parseInline, type ParseContext } from '../../../core/parse-inline.ts';

/** A text before the shared reader trimmed it, and where its first character is. */
export interface WrittenText {
  text: string;
  at: Position;
}

export interface ReadContext extends ParseContext {
  limit: ItemLimit;
  /** Looks up the text of a map's entry as it was written. */
  written(map: DataMap, entry: DataEntry): WrittenText | undefined;
  /** Where each question, answer and result is, for the checks that run on the finished model. */
  positions: Map<object, Position>;
  /** Where each answer's `insert` is. */
  insertPositions: Map<object, Position>;
}

/** A field in which spaces count, and which may be empty. */
export function writtenField(node: DataNode, key: string, context: ReadContext) {
  if (node.kind !== 'map') return undefined;
  const entry = node.entries.find((each) => each.key === key);
  if (entry?.value.kind !== 'text') return undefined;
  return context.written(node, entry) ?? { text: entry.value.value, at: entry.value.at };
}

export const inline = (node: DataText | undefined, context: ParseContext) =>
  node && parseInline(node.value, node.at, context);

/** A model leaves out a flag that is false. */
export const flag = (node: DataText | undefined) => isTrue(node?.value) || undefined;

/** Reports a name that could not be written in a placeholder. */
export function checkId(id: string, at: Position, kind: string, report: Report): void {
  if (/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(id)) return;
  const hint = 'Start it with a letter or a digit, and use only those, "-" and "_".';
  report.error(at, 'invalid-id', `${quote(id)} is not a valid ${kind}.`, hint);
}

/** The entries of a map by id, or of a list whose items are ids or have one. */
export function entriesById(node: DataNode, name: string, report: Report): DataEntry[] {
  if (node.kind !== 'list')
    return expectKind(node, 'map', `"${name}"`, report) ? uniqueEntries(node, report) : [];
  const entries = node.items.flatMap((item): DataEntry | [] => {
    const { at } = item;
    const fields = item.kind === 'map' ? item.entries : [];
    const id = item.kind === 'text' ? item : fields.find(({ key }) => key === 'id')?.value;
    if (id?.kind !== 'text' || isBlank(id)) {
      const hint = `Add "id", or write "${name}" as a map by id.`;
      report.error(at, 'missing-field', `This item of "${name}" has no id.`, hint);
      return [];
    }
    const others = fields.filter(({ key }) => key !== 'id');
    return { key: id.value, at, value: { ...item, kind: 'map', entries: others } };
  });
  return uniqueEntries({ kind: 'map', at: node.at, entries }, report);
}

/** The texts of a field that takes one text or a list of them. */
export const textsOf = (node: DataNode, name: string, report: Report): DataText[] =>
  (node.kind === 'list' ? node.items : [node]).filter((item) =>
    expectKind(item, 'text', name, report),
  );
