import type { Report } from '../../../core/diagnostic.ts';
import { ItemLimit } from '../../../core/item-limit.ts';
import type { BlockDraft, Draft, ListDraft, SectionDraft } from '../draft.ts';
import { BlockWriter } from './block-writer.ts';
import { addText, isLettered, markerOf, takeId } from './item-text.ts';
import { readHeading, reportUnclosed, shifted, type Heading, type Line } from './lines.ts';
import { createMixedListCheck, refuseLine } from './problems.ts';
import { BLOCK_START, BOX, NESTING, RULE } from './syntax.ts';

interface OpenItem {
  draft: Draft;
  indent: number;
  /** The width of its bullet. */
  bullet: number;
}

/** Arranges lines into sections, items and the blocks of Markdown between them. */
export class Outline {
  readonly list: ListDraft = { roots: [], sections: [] };
  readonly limit: ItemLimit;
  readonly #report: Report;
  /** The last item and its parents, from the top down. */
  #open: OpenItem[] = [];
  /** The block being written, and how many of the open items it is inside. */
  #block: { writer: BlockWriter; depth: number } | undefined;
  /** The last item with no checkbox, until a task or a heading follows. */
  #plainItem: Line | undefined;
  readonly #checkList: ReturnType<typeof createMixedListCheck>;
  readonly #writers = new Map<BlockDraft | undefined, BlockWriter>();
  #asides: Line[] = [];
  #previous: Line | undefined;
  #underline: Line | undefined;

  constructor(report: Report) {
    this.#report = report;
    this.limit = new ItemLimit(report);
    this.#checkList = createMixedListCheck(report);
  }

  add(line: Line, next: Line | undefined): void {
    if (line.kind === 'task') this.#addItem(line);
    else if (line !== this.#underline) this.#addOther(line, next);
    this.#checkList(line, line === this.#plainItem);
    this.#previous = line;
  }

  /** Reports the asides that are still open. */
  closeBlock(): void {
    for (const { at } of this.#asides.splice(0)) reportUnclosed('aside', ':::', at, this.#report);
    this.#block = this.#plainItem = undefined;
  }

  #addItem({ content, bullet, at, indent: written }: Line): void {
    this.closeBlock();
    const [top] = this.#open;
    // "a." below "1." is a sub-item, even when it is not indented.
    const isSubItem = top && isLettered(bullet) && !isLettered(top.draft.marker);
    const indent = isSubItem ? Math.max(written, top.indent + NESTING) : written;
    const depth = this.#open.findLastIndex((each) => indent >= each.indent + NESTING) + 1;
    const [previous] = this.#open.splice(depth);
    if (!this.limit.admits(at, depth + 1)) return;

    const [box = '', tick] = BOX.exec(content.slice(bullet.length)) ?? [];
    const start = bullet.length + box.length;
    const marker = markerOf(bullet, previous?.draft);
    const draft = { at: shifted(at, start), text: '', done: Boolean(tick), marker, children: [] };
    addText(draft, content.slice(start), draft.at, this.#report);
    (this.#open.at(-1)?.draft.children ?? this.list.roots).push(draft);
    this.#open.push({ draft, indent, bullet: bullet.length });
  }

  #addOther(line: Line, next: Line | undefined): void {
    const { kind, content, indent, followsBlank } = line;
    const step = kind === 'bullet' ? NESTING : 1;
    let depth = this.#open.findLastIndex((each) => indent >= each.indent + step) + 1;
    if (refuseLine(line, depth > 0, this.#report)) return;
    const isEnclosed = kind === 'code' || this.#asides.length > 0;
    if (this.#block && isEnclosed) return this.#write(line, this.#block.depth);
    if (kind === 'bullet' && depth === 0) return this.#addPlainItem(line);

    const isAtMargin = indent < ((this.#open[0] ?? this.#plainItem)?.indent ?? Infinity) + NESTING;
    // A line that is followed by "---" is a heading only if it is a paragraph of its own.
    const isAlone = followsBlank || !this.#previous || !(this.#block ?? this.#open[0]);
    const heading = kind === 'text' && isAtMargin && readHeading(line, isAlone ? next : undefined);
    if (heading) return this.#addSection(line, heading, next);

    const last = this.#open.at(-1);
    const isProse = kind === 'text' && !BLOCK_START.test(content) && !RULE.test(content);
    if (!followsBlank) {
      if (isProse && last && !this.#block)
        return addText(last.draft, content, line.at, this.#report);
      // What comes directly below an item belongs to it, even when it is not indented.
      const continues = isProse ? this.#previous?.kind !== 'code' : depth === 0;
      if (continues && !RULE.test(content)) depth = this.#block?.depth ?? this.#open.length;
    }
    this.#write(line, Math.min(depth, this.#block?.depth ?? depth), isProse);
  }

  /** A bullet with no checkbox is text. It ends the items above it, so no task below it is their child. */
  #addPlainItem(line: Line): void {
    this.#write(line, 0);
    this.#open = [];
    if (line.indent < (this.#plainItem?.indent ?? Infinity) + NESTING) this.#plainItem = line;
  }

  #addSection(line: Line, { title, depth, isUnderlined }: Heading, next: Line | undefined): void {
    if (!this.limit.admits(line.at, 1)) return;
    const { at } = line;
    const section: SectionDraft = { at, title, depth, rootsBefore: this.list.roots.length };
    section.title = takeId(section, title, at, this.#report);
    this.list.sections.push(section);
    this.#open = [];
    this.#block = this.#plainItem = undefined;
    if (isUnderlined) this.#underline = next;
  }

  #write(line: Line, depth: number, isProse = false): void {
    const owner = this.#open[depth - 1];
    if (this.#block?.depth !== depth)
      this.#block = { writer: this.#startBlock(line, depth), depth };
    const { content, at, kind } = line;
    const text = owner && isProse ? takeId(owner.draft, content, at, this.#report) : content;
    this.#block.writer.add(line, text);
    if (kind === 'text' && /^:{3,}[a-z]/i.test(content)) this.#asides.push(line);
    else if (kind === 'text' && /^:{3,}$/.test(content)) this.#asides.pop();
  }

  #startBlock(line: Line, depth: number): BlockWriter {
    const owner = this.#open[depth - 1];
    // Text that lines up with the item's words is a paragraph, and text beyond them is indented code.
    const content = owner ? owner.indent + owner.bullet : line.indent;
    const isCode = line.kind === 'text' && line.indent > content + '[ ] '.length;
    const before = this.#open[depth]?.draft;
    // An item can get more children after the text that follows it, and then more text.
    const writer =
      this.#writers.get(before?.after) ??
      new BlockWriter(line, isCode ? line.indent - 4 : line.indent);
    this.#writers.set(writer.block, writer);
    const holder = owner?.draft ?? this.list.sections.at(-1);
    if (before) before.after = writer.block;
    else if (holder) holder.details = writer.block;
    else this.list.intro = writer.block;
    return writer;
  }
}
