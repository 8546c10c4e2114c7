import { quote, type Position, type Report } from '../../core/diagnostic.ts';
import { LIMITS } from '../../core/limits.ts';
import { compact } from '../../core/model.ts';
import type { Draft } from './draft.ts';
import { DEFAULT_INDENT_WIDTH, type Step, type Tree } from './model.ts';

export interface DraftTree {
  id: string | undefined;
  scope: string | undefined;
  indentWidth: string | undefined;
  root: Draft | undefined;
  /** Questions that were written, whether or not an answer leads to them. */
  questions: readonly Draft[];
}

export function reportTooDeep(at: Position, report: Report): void {
  const message = `A path through here is more than ${LIMITS.depth} questions long.`;
  report.error(at, 'too-deep', message, 'Split the tree, and link from one to the other.');
}

export function reportTooMany(at: Position, report: Report): void {
  const message = `The tree has more than ${LIMITS.nodes} questions and results.`;
  report.error(at, 'too-many-nodes', message, 'Split the tree, and link from one to the other.');
}

/** Checks the graph and flattens it. Each node is visited once, however many paths lead to it. */
export function buildTree(draft: DraftTree, report: Report): Tree | undefined {
  const indices = new Map<Draft, number>();
  const heights = new Map<Draft, number>();
  const path: Draft[] = [];
  let isTooDeep = false;

  /** Returns the number of questions on the longest path from `node`. */
  function visit(node: Draft, from: Position): number {
    if (path.includes(node)) {
      const loop = [...path.slice(path.indexOf(node)), node].map(({ step }) => step.id).join(' → ');
      const hint = 'Lead one of these answers to an outcome, or to a question outside the loop.';
      report.error(from, 'loop', `The questions form a loop: ${loop}.`, hint);
      return 0;
    }
    let height = heights.get(node);
    if (!isTooDeep && path.length + (height ?? (node.answers ? 1 : 0)) > LIMITS.depth) {
      isTooDeep = true;
      reportTooDeep(from, report);
    }
    if (height !== undefined || isTooDeep) return height ?? 0;

    indices.set(node, indices.size);
    path.push(node);
    height = 0;
    for (const { next, at } of node.answers ?? []) {
      if (next) height = Math.max(height, 1 + visit(next, at));
    }
    path.pop();
    heights.set(node, height);
    return height;
  }

  const { root, id } = draft;
  if (root) visit(root, root.at);
  const unreached = draft.questions.filter((question) => !indices.has(question));
  for (const question of unreached) visit(question, question.at);
  for (const { at, step } of root && !isTooDeep ? unreached : []) {
    const message = `No path from the first question reaches ${quote(step.id)}.`;
    report.warn(at, 'unreachable', message, 'Lead an answer to it, or remove it.');
  }
  if (root && indices.size > LIMITS.nodes) reportTooMany(root.at, report);
  if (!root || id === undefined || report.failed) return undefined;

  const toStep = (node: Draft): Step => {
    if (!node.answers) return node.step;
    const options = node.answers.map(({ answer, next }) =>
      compact({ ...answer, next: indices.get(next as Draft) as number }),
    );
    return compact({ ...node.step, options });
  };
  return compact<Tree>({
    type: 'decision-tree',
    version: 1,
    id,
    scope: draft.scope,
    indentWidth: Number(draft.indentWidth ?? DEFAULT_INDENT_WIDTH),
    nodes: [...indices.keys()].map(toStep) as Tree['nodes'],
  });
}
