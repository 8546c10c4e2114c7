import { quote, type Position } from '../../core/diagnostic.ts';
import { isTrue, type Fields } from '../../core/fields.ts';
import { ItemLimit } from '../../core/item-limit.ts';
import { compact } from '../../core/model.ts';
import { checkLink, parseInline, type ParseContext } from '../../core/parse-inline.ts';
import { iconOf } from './icon.ts';
import {
  looksLikeEllipsis,
  META,
  type Hierarchy,
  type HierarchyItem,
  type ItemKind,
} from './model.ts';
import type { headerSchema, metaSchema } from './schema.ts';

export type Header = Fields<typeof headerSchema>;

/** One item as any format has it. Its children are read only if the limits allow. */
export interface Draft<Source> {
  name: string;
  at: Position;
  meta: Fields<typeof metaSchema>;
  /** What the format says that a leaf is, as opposed to what its author wrote in `kind`. */
  impliedKind?: ItemKind;
  children: readonly Source[];
}

/** Runs the checks that all formats share, and makes the model. */
export function buildHierarchy<Source extends { at: Position }>(
  { id, scope, type }: Header,
  roots: readonly Source[],
  read: (source: Source) => Draft<Source> | undefined,
  context: ParseContext,
): Hierarchy | undefined {
  const { report } = context;
  const limit = new ItemLimit(report);
  const hierarchyType = typeOf(type?.value);

  function buildLevel(sources: readonly Source[], level: number): HierarchyItem[] {
    const lines = new Map<string, number>();
    const items: HierarchyItem[] = [];
    for (const source of sources) {
      if (!limit.admits(source.at, level)) break;
      const draft = read(source);
      if (!draft) continue;
      const item = buildItem(draft, level);
      items.push(item);
      if (item.ellipsis) continue;
      const line = lines.get(item.name);
      if (line === undefined) lines.set(item.name, draft.at.line);
      else {
        const message = `Duplicate item ${quote(item.name)}: it is already on line ${line}.`;
        report.error(draft.at, 'duplicate-key', message, 'Rename one of them, or merge them.');
      }
    }
    return items;
  }

  function buildItem(draft: Draft<Source>, level: number): HierarchyItem {
    const { name, at, meta, impliedKind, children } = draft;
    const { description, link } = meta;
    const isLeaf = children.length === 0;
    const ellipsis = meta.ellipsis
      ? isTrue(meta.ellipsis.value)
      : isLeaf && looksLikeEllipsis(name);
    if (!name || name === META) {
      const message = name ? `An item cannot be named "${META}".` : 'This item has no name.';
      report.error(at, 'invalid-name', message, name ? `Write "${META}/".` : 'Give it a name.');
    }
    if (ellipsis && !isLeaf) {
      const message = `${quote(name)} is an ellipsis, but has children.`;
      report.error(at, 'ellipsis-children', message, 'Remove the children, or "ellipsis".');
    }
    // The model records an implied kind only where the name alone would give another icon.
    const hasIcon = hierarchyType === 'filesystem' && isLeaf && !ellipsis;
    const needsKind = hasIcon && impliedKind !== iconOf({ name });
    return compact({
      name,
      description: description && parseInline(description.value, description.at, context),
      link: link && checkLink(link.value, link.at, context),
      ellipsis: ellipsis || undefined,
      highlight: isTrue(meta.highlight?.value) || undefined,
      kind: meta.kind?.value ?? (needsKind ? impliedKind : undefined),
      children: isLeaf ? undefined : buildLevel(children, level + 1),
    });
  }

  const items = buildLevel(roots, 1);
  if (report.failed) return undefined;
  return compact<Hierarchy>({
    type: 'hierarchy',
    version: 1,
    id: id?.value,
    scope: scope?.value,
    hierarchyType,
    items,
  });
}

/** The built-in types are case-insensitive. Any other is kept as written. */
const typeOf = (written = 'generic') =>
  /^(generic|exception|filesystem)$/i.test(written) ? written.toLowerCase() : written;
