import type { DataText } from '../../core/data-node.ts';
import { quote, type Position } from '../../core/diagnostic.ts';
import type { Fields } from '../../core/fields.ts';
import { plainText, type Inline, type Span } from '../../core/inline.ts';
import { compact } from '../../core/model.ts';
import { parseInline, type ParseContext } from '../../core/parse-inline.ts';
import { keysOf } from './keys.ts';
import type { Checklist, ChecklistItem } from './model.ts';
import type { headerSchema } from './schema.ts';

export type Header = Fields<typeof headerSchema>;

/** One item as either format has it. */
export interface Draft {
  at: Position;
  text: string;
  id?: { value: string; at: Position } | undefined;
  done: boolean;
  children: Draft[];
}

/** Runs the checks that both formats share, and makes the model. */
export function buildChecklist(
  header: Header,
  roots: Draft[],
  origin: Position,
  context: ParseContext,
): Checklist | undefined {
  const { report } = context;
  const items: ChecklistItem[] = [];
  const lines = new Map<string, number>();

  function addLevel(drafts: Draft[], level: number, parentKey: string): void {
    const siblings = drafts.map((draft) => readItem(draft, context));
    const keys = keysOf(siblings, parentKey, report);
    siblings.forEach(({ at, name, url, text, done, children }, index) => {
      const key = keys[index] as string;
      if (lines.has(key)) {
        const message = `Duplicate id ${quote(key)}: the item on line ${lines.get(key)} has it too.`;
        report.error(at, 'duplicate-id', message, 'Give one of them another id.');
      } else lines.set(key, at.line);
      const position = items.length + 1;
      items.push(compact({ position, name, url, key, level, text, done: done || undefined }));
      addLevel(children, level + 1, key);
    });
  }

  addLevel(roots, 1, '');
  if (items.length === 0 && !report.failed) {
    report.error(origin, 'no-items', 'The checklist has no items.', 'Add one or more.');
  }
  const inline = (node?: DataText) => node && parseInline(node.value, node.at, context);
  const checklist: Checklist = compact({
    type: 'checklist',
    version: 1,
    id: header.id?.value,
    scope: header.scope?.value,
    title: inline(header.title),
    description: inline(header.description),
    items,
  });
  return report.failed ? undefined : checklist;
}

function readItem(draft: Draft, context: ParseContext) {
  const { at, id } = draft;
  const text = parseInline(draft.text, at, context);
  const name = plainText(text).trim();
  if (!name) context.report.error(at, 'empty-item', 'This item has no text.', 'Say what to do.');
  if (id && !/^[^\s{}]+$/.test(id.value)) {
    const hint = 'Write it with no spaces or braces, such as "back-up".';
    context.report.error(id.at, 'invalid-id', `${quote(id.value)} is not a valid id.`, hint);
  }
  return { ...draft, text, name, url: firstLink(text), id: id?.value };
}

function firstLink(text: Inline | Span): string | undefined {
  if (typeof text === 'string') return undefined;
  return 'href' in text ? text.href : text.spans.map(firstLink).find(Boolean);
}
