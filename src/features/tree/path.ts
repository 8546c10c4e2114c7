import { stepAfter, type Answer, type Question, type Step, type Tree } from './model.ts';

export interface Choice {
  question: Question;
  answer: Answer;
}

export interface Walk {
  /** Where the answers lead: a result, or the next question. */
  node: Step;
  /** The path to it. An answer that did not fit is left out, as are answers that a retry undid. */
  choices: Choice[];
}

/**
 * Walks from `start` for as long as `choose` gives the index of an answer. `turn` counts the
 * answers so far. An answer that leads to a question on the path cuts the path back to that question.
 */
export function follow(
  tree: Tree,
  choose: (question: Question, turn: number) => number | undefined,
  start: Step = tree.nodes[0],
): Walk {
  const choices: Choice[] = [];
  let node = start;
  for (let turn = 0; node.kind === 'question'; turn++) {
    const answer = node.options[choose(node, turn) ?? -1];
    if (!answer) break;
    choices.push({ question: node, answer });
    node = stepAfter(tree, answer);
    const earlier = choices.findIndex(({ question }) => question === node);
    if (earlier >= 0) choices.length = earlier;
  }
  return { node, choices };
}

/** Names an answer by the index of its question and its own index. */
export const branchKey = (question: number, option: number): string => `${question}.${option}`;

/** The option indices that give these choices. */
export const indicesOf = (choices: Choice[]): number[] =>
  choices.map(({ question, answer }) => question.options.indexOf(answer));

/** The node that has this id, or had it before another was pinned. */
export const findNode = ({ nodes }: Tree, id: string | null | undefined): Step | undefined =>
  nodes.find((node) => node.id === id) ?? nodes.find((node) => id && node.formerId === id);

/** All that a reader has done in a tree. */
export interface Path {
  /** The id of the node at which the reader arrived by a link or a search. By default, the root. */
  from?: string | undefined;
  /** The index of every answer given, even if a retry undid it. */
  options: number[];
}

export interface Position extends Walk {
  /** Where the choices start, unless that is the root. */
  start: Step | undefined;
  /** Every choice made, even if a retry undid it. */
  taken: Choice[];
}

export function replay(tree: Tree, { from, options }: Path): Position {
  const start = findNode(tree, from);
  const taken: Choice[] = [];
  const choose = (question: Question, turn: number) => {
    const answer = question.options[options[turn] ?? -1];
    if (answer) taken.push({ question, answer });
    return options[turn];
  };
  return {
    ...follow(tree, choose, start),
    taken,
    start: start === tree.nodes[0] ? undefined : start,
  };
}

/** The path up to the reader's last visit to a node. With no visit, it is a new path that starts there. */
export function pathTo(tree: Tree, node: Step, path: Path): Path {
  const { node: current, taken } = replay(tree, path);
  const turn = [...taken.map(({ question }) => question), current].lastIndexOf(node);
  return turn < 0
    ? { from: node.id, options: [] }
    : { ...path, options: path.options.slice(0, turn) };
}
