import { plainText } from '../../core/inline.ts';
import { stepAfter, type Answer, type Question, type Step, type Tree } from './model.ts';

export interface Choice {
  question: Question;
  answer: Answer;
}

export interface Walk {
  /** Where the answers lead: a result, or the next question. */
  node: Step;
  /** The answers that were taken. Fewer than were given if one did not fit. */
  choices: Choice[];
}

/** Walks from the root for as long as `choose` gives the index of an answer. */
export function follow(
  tree: Tree,
  choose: (question: Question, depth: number) => number | undefined,
): Walk {
  const choices: Choice[] = [];
  let node = tree.nodes[0];
  while (node.kind === 'question') {
    const answer = node.options[choose(node, choices.length) ?? -1];
    if (!answer) break;
    choices.push({ question: node, answer });
    node = stepAfter(tree, answer);
  }
  return { node, choices };
}

/** Replays answers, each an index, an id or a label, and stops at the first that does not fit. */
export function walk(tree: Tree, answers: readonly (string | number)[] = []): Walk {
  return follow(tree, (question, depth) => {
    const given = answers[depth];
    return typeof given === 'string' ? findAnswer(question, given) : given;
  });
}

function findAnswer({ options }: Question, given: string): number | undefined {
  const exact = (text: string) => text.trim().normalize('NFC');
  for (const fold of [exact, (text: string) => exact(text).toLowerCase()]) {
    for (const nameOf of [({ id }: Answer) => id, ({ label }: Answer) => plainText(label)]) {
      const [match, ...others] = options.filter((each) => fold(nameOf(each)) === fold(given));
      if (match && others.length === 0) return options.indexOf(match);
    }
  }
  return undefined;
}
