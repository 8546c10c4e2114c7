import { tidy } from '../../core/data-node.ts';
import { quote, type Position, type Report } from '../../core/diagnostic.ts';
import { ItemLimit } from '../../core/item-limit.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { buildChecklist, type Draft, type Header } from './build.ts';
import type { Checklist } from './model.ts';

const BULLET = /^(?:[-*+•–]|\d{1,9}[.)])(?:\s+|(?=\[)|$)/;
// Brackets that a "(" follows are a link.
const BOX = /^\[\s?([xX]?)\s?\](?!\()\s*/;
const BLOCK = /^(#{1,6}(\s|$)|<!--|```|~~~|[-=_*]{3,}$|\[[ xX]\]\s)/;
const ID = /(?<!\\)\{#([^{}]*)\}$/;
const ID_OR_CODE = /`[^`]*`|(?<!\\)\{#[^\s{}]+\}/g;
// As in Markdown, one stray space does not nest an item.
const NESTING = 2;
const MOST_ERRORS = 100;

/** Reads task items. By line, as a Markdown parser would pass over a faulty item in silence. */
export function readMarkdownChecklist(
  text: string,
  origin: Position,
  context: ParseContext,
  header: Header = {},
): Checklist | undefined {
  const roots = readDrafts(text, origin, context.report);
  const checklist = roots && buildChecklist(header, roots, origin, context);
  return checklist && withSource(checklist, () => text);
}

function readDrafts(text: string, origin: Position, report: Report): Draft[] | undefined {
  const limit = new ItemLimit(report);
  const roots: Draft[] = [];
  const open: { indent: number; draft: Draft }[] = [];
  let errors = 0;
  let afterBlank = false;
  const refuse = (how: typeof reportStray, found: string, at: Position) => {
    errors++;
    how(found, at, report);
  };

  for (const [index, line] of text.split('\n').entries()) {
    if (errors >= MOST_ERRORS) return undefined;
    const content = line.trim();
    const followsBlank = afterBlank;
    afterBlank = !content;
    if (!content) continue;
    const margin = line.length - line.trimStart().length;
    const indent = widthOf(line.slice(0, margin));
    const at = (offset: number): Position => ({
      file: origin.file,
      line: origin.line + index,
      column: origin.column + margin + offset,
    });

    const bullet = BULLET.exec(content)?.[0];
    if (bullet === undefined) {
      // Text straight below an item goes on with it. After a gap, its indent says whose it is.
      const owner = open.findLast((each) => !followsBlank || indent > each.indent);
      if (owner && !BLOCK.test(content)) addText(owner.draft, content, at(0), report);
      else refuse(reportStray, content, at(0));
      continue;
    }

    open.length = open.findLastIndex((each) => indent >= each.indent + NESTING) + 1;
    if (!limit.admits(at(0), open.length + 1)) return undefined;
    const [box = '', tick] = BOX.exec(content.slice(bullet.length)) ?? [];
    const start = bullet.length + box.length;
    if (!box) refuse(reportNoBox, content.slice(start), at(start));
    const draft: Draft = { at: at(start), text: '', done: Boolean(tick), children: [] };
    addText(draft, content.slice(start), draft.at, report);
    (open.at(-1)?.draft.children ?? roots).push(draft);
    open.push({ indent, draft });
  }
  return roots;
}

const widthOf = (margin: string) =>
  [...margin].reduce((width, space) => (space === '\t' ? width + 4 - (width % 4) : width + 1), 0);

function addText(draft: Draft, line: string, at: Position, report: Report): void {
  const id = ID.exec(line);
  const words = line.slice(0, id?.index);
  draft.text += `${tidy(words)}\n`;
  const stray = words.matchAll(ID_OR_CODE).find(([found]) => found.startsWith('{'));
  if (stray) {
    const message = `${quote(stray[0])} does not end its line, so it is shown as text.`;
    const hint = 'Move it to the end to make it the item’s id, or put a backslash before it.';
    report.warn({ ...at, column: at.column + stray.index }, 'misplaced-id', message, hint);
  }
  if (!id) return;
  const idAt = { ...at, column: at.column + id.index };
  if (draft.id) report.error(idAt, 'invalid-id', 'This item has two ids.', 'Remove one of them.');
  draft.id = { value: tidy(id[1] ?? ''), at: idAt };
}

function reportStray(content: string, at: Position, report: Report): void {
  const hint = 'Start an item with "- [ ] ". Put a heading in title="…", or outside the fence.';
  report.error(at, 'stray-text', `Expected a task item, but found ${quote(content)}.`, hint);
}

function reportNoBox(content: string, at: Position, report: Report): void {
  const message = `Expected "[ ]" or "[x]" after the bullet, but found ${quote(content)}.`;
  const hint = 'Write "- [ ] " before the text. For a note on the item above, remove the bullet.';
  report.error(at, 'missing-checkbox', message, hint);
}
