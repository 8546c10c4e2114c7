import type { Report } from '../../core/diagnostic.ts';
import type { Draft, DraftAnswer } from './draft.ts';

/** Reports each loop from which no result can be reached. Any other loop is a retry. */
export function reportClosedLoops(
  nodes: Draft[],
  retries: Map<DraftAnswer, Draft[]>,
  report: Report,
): void {
  const edges = nodes.flatMap((from) => from.answers?.map(({ next }) => ({ from, next })) ?? []);
  const edgesInto = Map.groupBy(edges, ({ next }) => next);
  // An answer without `next` is a link to a page, or has had an error of its own.
  const canFinish = new Set([undefined, ...nodes.filter(({ answers }) => !answers?.length)]);
  for (const node of canFinish) {
    for (const { from } of edgesInto.get(node) ?? []) canFinish.add(from);
  }

  const reported = new Set<Draft | undefined>();
  for (const [{ at, next }, loop] of retries) {
    if (canFinish.has(next) || reported.has(next)) continue;
    reported.add(next);
    const ids = [...loop, next].map((node) => node?.step.id).join(' → ');
    const hint = 'Add an answer that leads to a result, or to a question outside the loop.';
    report.error(at, 'loop', `No result can be reached from this loop: ${ids}.`, hint);
  }
}
