import type { Draft } from '../draft.ts';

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
