import { tidy, type DataText } from '../../../core/data-node.ts';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Draft } from '../build.ts';

export interface OutlineItem extends Draft<OutlineItem> {
  children: OutlineItem[];
}

export const field = <Value extends string>(value: Value, at: Position) =>
  ({ kind: 'text', value, at }) satisfies DataText;

export function createItem(name: string, at: Position): OutlineItem {
  return { name: tidy(name), at, meta: {}, children: [] };
}

/** Starts an item's description, or continues it. */
export function describe({ meta }: OutlineItem, text: string, at: Position): void {
  if (!tidy(text)) return;
  if (meta.description) meta.description.value += ` ${tidy(text)}`;
  else meta.description = field(tidy(text), at);
}

/** Collects the items of a text, and nests each one by the column that it starts in. */
export class Outline {
  readonly roots: OutlineItem[] = [];
  /** Every item, in written order. */
  readonly items: OutlineItem[] = [];
  readonly #open: { item: OutlineItem; column: number }[] = [];
  readonly #report: Report;
  readonly #step: number;

  /** A child starts at least `step` columns to the right of its parent. */
  constructor(report: Report, step = 1) {
    this.#report = report;
    this.#step = step;
  }

  /** Past the limit there is no need to read on: building the model reports it. */
  get isFull(): boolean {
    return this.items.length > LIMITS.nodes;
  }

  addTo(parent: OutlineItem | undefined, item: OutlineItem): void {
    (parent?.children ?? this.roots).push(item);
    this.items.push(item);
  }

  addAt(column: number, item: OutlineItem): void {
    const depth = this.#open.findLastIndex((open) => column - open.column >= this.#step) + 1;
    const [sibling] = this.#open.splice(depth);
    if (sibling && sibling.column - column >= this.#step) {
      const message = `${quote(item.name)} lines up with no item above it, so it is read as a sibling of ${quote(sibling.item.name)}.`;
      this.#report.warn(item.at, 'uneven-indent', message, 'Indent it as far as its siblings.');
    }
    this.addTo(this.#open.at(-1)?.item, item);
    this.#open.push({ item, column });
  }
}
