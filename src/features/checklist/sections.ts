import { plainText } from '../../core/inline.ts';
import { compact } from '../../core/model.ts';
import { parseInline, type ParseContext } from '../../core/parse-inline.ts';
import { toBlock } from './blocks.ts';
import type { SectionDraft } from './draft.ts';
import type { ChecklistItem, ChecklistSection } from './model.ts';

/** A bold line ranks below every heading. */
const rankOf = ({ depth = 7 }: ChecklistSection) => depth;

/** Finds the items of each section, which ends at the next heading of the same or a higher rank. */
export function buildSections(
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
