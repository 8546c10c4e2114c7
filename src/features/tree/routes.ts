import { cached } from '../../core/cache.ts';
import { stepAfter, type Result, type Step, type Tree } from './model.ts';
import type { Choice } from './walk.ts';

export interface Routes {
  result: Result;
  total: bigint;
  /** The first routes, up to the limit. */
  routes: Choice[][];
  /** Set if there were too many ways through the loops to count, so that `total` is a lower bound. */
  isPartial?: true;
}

// Counting the paths through questions that lead to one another can take exponential time.
const MOST_COUNTING_STEPS = 500_000;

export const choicesOf = (tree: Tree): Choice[] =>
  tree.nodes.flatMap((question) =>
    question.kind === 'question' ? question.options.map((answer) => ({ question, answer })) : [],
  );

/** The ways to each result that visit no question twice, since a retry undoes what came between. */
export function routesOf(tree: Tree, limit: number): Routes[] {
  const choices = choicesOf(tree);
  const reachedAround = new Map<number, Set<Step>>();
  // A retry is a step forward for a reader who came to its question without passing its target.
  const canLeadOn = ({ question, answer: { next, retry } }: Choice) =>
    !retry || cached(reachedAround, next, () => reachedWithout(tree, next)).has(question);
  const withoutRetries = choices.filter(({ answer }) => !answer.retry);
  return (
    listRoutes(tree, choices.filter(canLeadOn), limit, MOST_COUNTING_STEPS) ??
    (listRoutes(tree, withoutRetries, limit, Infinity) ?? []).map((routes) => ({
      ...routes,
      isPartial: true,
    }))
  );
}

function reachedWithout(tree: Tree, avoided: number): Set<Step> {
  const reached = new Set(avoided === 0 ? [] : [tree.nodes[0]]);
  for (const step of reached) {
    for (const answer of step.kind === 'question' ? step.options : []) {
      if (answer.next !== avoided) reached.add(stepAfter(tree, answer));
    }
  }
  return reached;
}

/** Works back from each result, so that its cost is that of what it lists. */
function listRoutes(tree: Tree, choices: Choice[], limit: number, budget: number) {
  const [root] = tree.nodes;
  const waysInto = Map.groupBy(choices, ({ answer }) => stepAfter(tree, answer));
  const totals = new Map<Step, bigint>([[root, 1n]]);

  /**
   * Counts the ways from the root to `step` that avoid the `later` steps. `cutAt` is the first index in
   * `later` that ruled a way out. A total that depends on those steps cannot be cached.
   */
  function count(step: Step, later: Step[]): { total: bigint; cutAt: number } {
    const known = totals.get(step);
    if (known !== undefined) return { total: known, cutAt: Infinity };
    if (later.includes(step) || budget-- < 0) return { total: 0n, cutAt: later.indexOf(step) };
    const path = [...later, step];
    const counts = (waysInto.get(step) ?? []).map(({ question }) => count(question, path));
    const total = counts.reduce((sum, each) => sum + each.total, 0n);
    const cutAt = counts.reduce((first, each) => Math.min(first, each.cutAt), Infinity);
    if (cutAt > later.length) totals.set(step, total);
    return { total, cutAt };
  }

  function* routesTo(step: Step, later: Step[]): Generator<Choice[]> {
    if (step === root) yield [];
    else if (!later.includes(step) && totals.get(step) !== 0n) {
      for (const choice of waysInto.get(step) ?? []) {
        for (const route of routesTo(choice.question, [...later, step])) yield [...route, choice];
      }
    }
  }

  const results = tree.nodes.filter((node) => node.kind === 'result');
  const counted = results.map((result) => ({ result, total: count(result, []).total }));
  if (budget < 0) return undefined;
  return counted.map((each) => ({
    ...each,
    routes: routesTo(each.result, []).take(limit).toArray(),
  }));
}
