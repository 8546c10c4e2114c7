import type { DataText } from '../../core/data-node.ts';
import { quote, Report, type Position } from '../../core/diagnostic.ts';
import type { Fields } from '../../core/fields.ts';
import { plainText } from '../../core/inline.ts';
import { compact } from '../../core/model.ts';
import { parseInline, type ParseContext } from '../../core/parse-inline.ts';
import { toBlock, type Draft, type ListDraft, type SectionDraft } from './draft.ts';
import { createItemReader, firstLink } from './item-keys.ts';
import type { Checklist, ChecklistItem, ChecklistSection } from './model.ts';
import type { headerSchema } from './schema.ts';

export type Header = Fields<typeof headerSchema>;

/** Runs the checks that both formats share, and makes the model. */
export function buildChecklist(
  header: Header,
  list: ListDraft,
  origin: Position,
  context: ParseContext,
): Checklist | undefined {
  const { report } = context;
  const items = buildItems(list, context);
  if (items.length === 0 && !report.failed) {
    report.error(origin, 'no-items', 'The checklist has no items.', 'Add one or more.');
  }
  for (const { id } of list.sections) checkId(id, report);
  const inline = (node?: DataText) => node && parseInline(node.value, node.at, context);
  const checklist: Checklist = compact({
    type: 'checklist',
    version: 1,
    id: header.id?.value,
    scope: header.scope?.value,
    title: inline(header.title),
    description: inline(header.description),
    intro: toBlock(list.intro, report),
    sections: buildSections(list.sections, items, context),
    items,
  });
  return report.failed ? undefined : checklist;
}

const flatten = (drafts: Draft[], level = 1): { draft: Draft; level: number }[] =>
  drafts.flatMap((draft) => [{ draft, level }, ...flatten(draft.children, level + 1)]);

function buildItems({ roots, former = [] }: ListDraft, context: ParseContext): ChecklistItem[] {
  const { report } = context;
  const reader = createItemReader(context);
  const entries = flatten(roots).map((entry) => ({ ...entry, text: reader.parse(entry.draft) }));
  const keys = reader.keys(roots, report);
  const taken = new Set(keys.values());
  const formerKeys = new Map<number, string>();
  for (const [{ at }, key] of reader.keys(former, new Report())) {
    // A key that is in use today would lend one item's progress to another.
    if (!taken.has(key)) formerKeys.set(at.line, key);
  }

  const lines = new Map<string, number>();
  return entries.map(({ draft, level, text }, index) => {
    const { at, id, done, marker } = draft;
    const key = keys.get(draft) as string;
    const name = plainText(text).trim();
    if (!name) report.error(at, 'empty-item', 'This item has no text.', 'Say what to do.');
    checkId(id, report);
    if (lines.has(key)) {
      const message = `Duplicate id ${quote(key)}: the item on line ${lines.get(key)} has it too.`;
      report.error(at, 'duplicate-id', message, 'Give one of them another id.');
    } else lines.set(key, at.line);
    return compact({
      position: index + 1,
      name,
      url: firstLink(text),
      key,
      formerKey: formerKeys.get(at.line),
      level,
      text,
      done: done || undefined,
      marker,
      details: toBlock(draft.details, report),
      after: toBlock(draft.after, report),
    });
  });
}

function checkId(id: Draft['id'], report: Report): void {
  if (!id || /^[^\s{}]+$/.test(id.value)) return;
  const hint = 'Write it with no spaces or braces, such as "back-up".';
  report.error(id.at, 'invalid-id', `${quote(id.value)} is not a valid id.`, hint);
}

/** A bold line ranks below every heading. */
const rankOf = ({ depth = 7 }: ChecklistSection) => depth;

/** Finds the items of each section, which ends at the next heading of the same or a higher rank. */
function buildSections(
  drafts: SectionDraft[],
  items: ChecklistItem[],
  context: ParseContext,
): ChecklistSection[] | undefined {
  const starts = items.flatMap(({ level }, index) => (level === 1 ? index : []));
  let open: ChecklistSection[] = [];
  const sections = drafts.map(({ at, id, depth, rootsBefore, ...draft }) => {
    const title = parseInline(draft.title, at, context);
    if (!plainText(title).trim()) {
      context.report.error(at, 'empty-item', 'This heading has no text.', 'Name the section.');
    }
    const start = starts[rootsBefore] ?? items.length;
    const details = toBlock(draft.details, context.report);
    const count = items.length - start;
    const section = compact({ title, id: id?.value, depth, start, count, details });
    for (const each of open) if (rankOf(each) >= rankOf(section)) each.count = start - each.start;
    open = [...open.filter((each) => rankOf(each) < rankOf(section)), section];
    return Object.defineProperty(section, 'at', { value: at });
  });
  return sections.length > 0 ? sections : undefined;
}
