import { stepAfter, type Result, type Step, type Tree } from './model.ts';
import type { Choice } from './walk.ts';

export interface Routes {
  result: Result;
  total: bigint;
  /** The first of them. */
  routes: Choice[][];
}

/** The ways to each result. It works back from the result, so its cost is that of what it lists. */
export function routesOf(tree: Tree, limit: number): Routes[] {
  const choices = tree.nodes.flatMap((question) =>
    question.kind === 'question' ? question.options.map((answer) => ({ question, answer })) : [],
  );
  const waysInto = Map.groupBy(choices, ({ answer }) => stepAfter(tree, answer));
  const totals = new Map<Step, bigint>([[tree.nodes[0], 1n]]);

  function totalOf(step: Step): bigint {
    const total =
      totals.get(step) ??
      (waysInto.get(step) ?? []).reduce((sum, { question }) => sum + totalOf(question), 0n);
    totals.set(step, total);
    return total;
  }

  function* routesTo(step: Step): Generator<Choice[]> {
    if (step === tree.nodes[0]) yield [];
    for (const choice of waysInto.get(step) ?? []) {
      for (const route of routesTo(choice.question)) yield [...route, choice];
    }
  }

  return tree.nodes
    .filter((node) => node.kind === 'result')
    .map((result) => ({
      result,
      total: totalOf(result),
      routes: routesTo(result).take(limit).toArray(),
    }));
}
