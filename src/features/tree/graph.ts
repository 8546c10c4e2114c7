import { quote, type Position, type Report } from '../../core/diagnostic.ts';
import { LIMITS } from '../../core/limits.ts';
import { compact } from '../../core/model.ts';
import type { Draft, DraftAnswer, DraftHeader } from './draft.ts';
import { createIds } from './ids.ts';
import { DEFAULT_INDENT_WIDTH, type Answer, type Step, type Tree } from './model.ts';

export interface DraftTree extends DraftHeader {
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

export function warnOfNoQuestion(at: Position, hint: string, report: Report): void {
  report.warn(at, 'no-question', 'This decision tree has no question.', hint);
}

/** Checks the graph and flattens it. Each node is visited once, however many paths lead to it. */
export function buildTree(draft: DraftTree, report: Report): Tree | undefined {
  const indices = new Map<Draft, number>();
  const heights = new Map<Draft, number>();
  const path: Draft[] = [];
  /** Each answer that leads back, with the nodes of the loop that it closes. */
  const retries = new Map<DraftAnswer, Draft[]>();
  let isTooDeep = false;

  /** Returns the number of questions on the longest path from `node`. */
  function visit(node: Draft, from: Position): number {
    let height = heights.get(node);
    if (!isTooDeep && path.length + (height ?? (node.answers ? 1 : 0)) > LIMITS.depth) {
      isTooDeep = true;
      reportTooDeep(from, report);
    }
    if (height !== undefined || isTooDeep) return height ?? 0;

    indices.set(node, indices.size);
    path.push(node);
    height = node.answers ? 1 : 0;
    for (const answer of node.answers ?? []) {
      const { next, at } = answer;
      if (next && path.includes(next)) retries.set(answer, path.slice(path.indexOf(next)));
      else if (next) height = Math.max(height, 1 + visit(next, at));
    }
    path.pop();
    heights.set(node, height);
    return height;
  }

  const { root, id, scope, title, intro, labels, indentWidth = DEFAULT_INDENT_WIDTH } = draft;
  if (root) visit(root, root.at);
  const unreached = draft.questions.filter((question) => !indices.has(question));
  for (const question of unreached) visit(question, question.at);
  for (const { at, step } of root && !isTooDeep ? unreached : []) {
    const message = `No path from the first question reaches ${quote(step.id)}.`;
    report.warn(at, 'unreachable', message, 'Add an answer that leads to it, or remove it.');
  }
  if (!isTooDeep) reportClosedLoops([...indices.keys()], retries, report);
  if (root && indices.size > LIMITS.nodes) reportTooMany(root.at, report);
  if (!root || id === undefined || report.failed) return undefined;

  const nodes = flatten(indices, retries);
  const header = { id, scope, title, intro, labels, indentWidth };
  return compact<Tree>({ type: 'decision-tree', version: 1, ...header, nodes });
}

function flatten(indices: Map<Draft, number>, retries: Map<DraftAnswer, unknown>): Tree['nodes'] {
  const drafts = [...indices.keys()];
  const newId = createIds(drafts.map(({ step }) => step.id));
  // In version 1 of the model every answer has a `next`, so a link gets a result that holds it.
  const links: Step[] = [];

  const toAnswer = (draft: DraftAnswer, question: string): Answer => {
    const { href, ...answer } = draft.answer;
    if (href === undefined) {
      const next = indices.get(draft.next as Draft) as number;
      return compact({ ...answer, next, retry: retries.has(draft) || undefined });
    }
    const id = newId(`${question}-${answer.id}`);
    links.push({ kind: 'result', id, heading: answer.label, link: { href } });
    return compact({ ...answer, next: drafts.length + links.length - 1, href });
  };
  const steps = drafts.map(({ step, answers }) =>
    answers ? compact({ ...step, options: answers.map((each) => toAnswer(each, step.id)) }) : step,
  );
  return [...steps, ...links] as Tree['nodes'];
}

/** Reports each loop from which no result can be reached. Any other loop is a retry. */
function reportClosedLoops(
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
