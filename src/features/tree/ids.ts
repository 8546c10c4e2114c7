import { slug } from 'github-slugger';
import type { DataText } from '../../core/data-node.ts';
import { quote, type Report } from '../../core/diagnostic.ts';
import { suggest } from '../../core/nearest.ts';

// Each suggestion compares against every id, so a flood of bad ones would take quadratic time.
const MOST_SUGGESTIONS = 100;

/** An id made from words, as a heading's anchor is. It is empty if they have no letter or digit. */
export const idFromText = (text: string): string =>
  slug(text).replace(/-+/g, '-').replace(/^-|-$/g, '');

/** Gives out ids, with a number after each one that is already taken. */
export function createIds(taken: Iterable<string> = []): (wanted: string) => string {
  const counts = new Map([...taken].map((id) => [id, 1]));
  return (wanted) => {
    let id = wanted;
    let count = counts.get(wanted) ?? 1;
    while (counts.has(id)) id = `${wanted}-${++count}`;
    counts.set(id, 1).set(wanted, count);
    return id;
  };
}

/** Looks up nodes by the id that a field gives, and reports each id that names none. */
export function createFinder<Node>(nodes: ReadonlyMap<string, Node>, noun: string, report: Report) {
  let suggestions = 0;
  return ({ value: id, at }: DataText, field: string): Node | undefined => {
    const node = nodes.get(id);
    if (node) return node;
    const canSuggest = nodes.size > 0 && suggestions++ < MOST_SUGGESTIONS;
    const hint = canSuggest ? suggest(id, [...nodes.keys()]) : `Add a ${noun} with that id.`;
    const message = `${field} names ${quote(id)}, but there is no such ${noun}.`;
    report.error(at, 'dangling-reference', message, hint);
    return undefined;
  };
}

/** The attributes of a fence that name its tree. */
export interface FenceNames {
  id?: DataText;
  scope?: DataText;
}

/** The tree's own id, or else its fence's id. */
export function chooseId(own: DataText | undefined, fence: DataText | undefined, report: Report) {
  if (own && fence && own.value !== fence.value) {
    const message = `The fence's id is ${quote(fence.value)}, but the tree's is ${quote(own.value)}, which is the one used.`;
    report.warn(fence.at, 'id-mismatch', message, 'Make them the same, or remove the fence’s.');
  }
  return own ?? fence;
}
