import { plainText } from '../../core/inline.ts';
import { stepAfter, type Answer, type Question, type Step, type Tree } from './model.ts';

export interface Choice {
  question: Question;
  answer: Answer;
}

export interface Walk {
  /** Where the answers lead: a result, or the next question. */
  node: Step;
  /** The path to it. An answer that did not fit is left out, as are those that a retry undid. */
  choices: Choice[];
}

/**
 * Walks from the root for as long as `choose` gives the index of an answer. `turn` counts the
 * answers so far. One that leads to a question on the path cuts the path back to that question.
 */
export function follow(
  tree: Tree,
  choose: (question: Question, turn: number) => number | undefined,
): Walk {
  const choices: Choice[] = [];
  let node = tree.nodes[0];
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

/** The option indices that give these choices. */
export const indicesOf = (choices: Choice[]): number[] =>
  choices.map(({ question, answer }) => question.options.indexOf(answer));

/** Replays answers, each an index, an id or a label, and stops at the first that does not fit. */
export function walk(tree: Tree, answers: readonly (string | number)[] = []): Walk {
  return follow(tree, (question, turn) => {
    const given = answers[turn];
    return typeof given === 'string' ? findAnswer(question, given) : given;
  });
}

/** The index of the one answer that has this id or label. */
export function findAnswer({ options }: Question, given: string): number | undefined {
  const exact = (text: string) => text.trim().normalize('NFC');
  for (const fold of [exact, (text: string) => exact(text).toLowerCase()]) {
    for (const nameOf of [({ id }: Answer) => id, ({ label }: Answer) => plainText(label)]) {
      const [match, ...others] = options.filter((each) => fold(nameOf(each)) === fold(given));
      if (match && others.length === 0) return options.indexOf(match);
    }
  }
  return undefined;
}

/** The option indices of a shortest way from the root to a node, if there is one. */
export function pathTo(tree: Tree, index: number): number[] | undefined {
  const paths = new Map<number, number[]>([[0, []]]);
  for (const [from, path] of paths) {
    const node = tree.nodes[from] as Step;
    if (node.kind === 'result') continue;
    node.options.forEach(
      ({ next }, option) => paths.has(next) || paths.set(next, [...path, option]),
    );
  }
  return paths.get(index);
}
