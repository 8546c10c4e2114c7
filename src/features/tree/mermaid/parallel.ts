import { LIMITS } from '../../../core/limits.ts';
import { oneLine, onlyNext, type Box } from './boxes.ts';

/** Unlabelled arrows that fan out from one box and join again, which means "do all of these". */
export interface Parallel {
  /** The boxes on each way to `join`. */
  branches: Box[][];
  join: Box;
}

const ASKS = /[?？؟]\W*$|^\W*(choose|pick|select|decide|which)\b/i;

/** Whether a box's arrows could be steps, and are not the answers to a question that it asks. */
const fansOut = ({ exits, lines, isDiamond }: Box) =>
  exits.length > 1 &&
  exits.every(({ label }) => !label) &&
  !isDiamond &&
  !ASKS.test(oneLine(lines));

/** Finds the boxes at which parallel steps start. */
export function findParallels(boxes: Iterable<Box>): Map<Box, Parallel | undefined> {
  const found = new Map<Box, Parallel | undefined>();

  function parallelAt(box: Box, depth: number): Parallel | undefined {
    if (found.has(box) || !fansOut(box) || depth > LIMITS.depth) return found.get(box);
    // A branch that loops back to this box ends here.
    found.set(box, undefined);
    const rows = box.exits.map(({ to }) => rowFrom(to, depth + 1));
    const join = rows[0]?.find((each) => rows.every((row) => row.includes(each)));
    const branches = rows.map((row) => row.slice(0, row.indexOf(join as Box)));
    // An arrow straight to the join makes the other branches optional, which is a choice.
    if (join && join !== box && branches.every(({ length }) => length > 0))
      found.set(box, { branches, join });
    return found.get(box);
  }

  /** A box, and the boxes that follow it with no choice on the way. */
  function rowFrom(first: Box, depth: number): Box[] {
    const row = new Set([first]);
    for (const box of row) {
      const next = onlyNext(box) ?? parallelAt(box, depth)?.join;
      if (next && row.size < LIMITS.depth) row.add(next);
    }
    return [...row];
  }

  for (const box of boxes) parallelAt(box, 0);
  return found;
}
