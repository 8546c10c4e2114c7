import { tidy } from '../../../core/data-node.ts';
import { quote, type Position, type Report } from '../../../core/diagnostic.ts';
import type { Draft } from '../draft.ts';
import { shifted } from './lines.ts';
import { ID } from './syntax.ts';

const ID_OR_CODE = /`[^`]*`|(?<!\\)\{#[^\s{}]+\}/g;

/** Gives the item the `{#id}` that ends a line, if there is one, and returns the rest of the line. */
export function takeId(draft: Pick<Draft, 'id'>, line: string, at: Position, report: Report) {
  const id = ID.exec(line);
  if (!id) return line;
  const idAt = shifted(at, id.index);
  if (draft.id) report.error(idAt, 'invalid-id', 'This item has two ids.', 'Remove one of them.');
  draft.id = { value: tidy(id[1] ?? ''), at: idAt };
  return line.slice(0, id.index);
}

/** Adds one line to an item's text. */
export function addText(draft: Draft, line: string, at: Position, report: Report): void {
  const words = takeId(draft, line, at, report);
  draft.text += `${tidy(words)}\n`;
  const stray = words.matchAll(ID_OR_CODE).find(([found]) => found.startsWith('{'));
  if (!stray) return;
  const message = `${quote(stray[0])} does not end its line, so it is shown as text.`;
  const hint = 'Move it to the end to make it the item’s id, or put a backslash before it.';
  report.warn(shifted(at, stray.index), 'misplaced-id', message, hint);
}

const NUMBER = /^(\d+)([.)])$/;

export const isLettered = (marker: string | undefined): boolean => /[a-z]/i.test(marker ?? '');

/**
 * The number or letter to show for an item. It is the one that was written, except that a list
 * which repeats a number, as in "1. 1. 1.", counts up as it does in Markdown.
 */
export function markerOf(bullet: string, previous: Draft | undefined): string | undefined {
  const written = bullet.trim();
  if (!/\w/.test(written)) return undefined;
  const [, number, punctuation] = NUMBER.exec(written) ?? [];
  const last = NUMBER.exec(previous?.marker ?? '')?.[1];
  // Text between two items ends one list and starts another.
  if (!number || !last || previous?.after) return written;
  return `${Math.max(Number(number), Number(last) + 1)}${punctuation}`;
}
