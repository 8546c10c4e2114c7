import { plainText } from '../../core/inline.ts';
import type { Answer, Question, Tree } from './model.ts';
import { follow, type Walk } from './path.ts';

export type { Choice, Walk } from './path.ts';

/** Replays answers, each an index, an id or a label, and stops at the first that does not fit. */
export function walk(tree: Tree, answers: readonly (string | number)[] = []): Walk {
  return follow(tree, (question, turn) => {
    const answer = answers[turn];
    return typeof answer === 'string' ? findAnswer(question, answer) : answer;
  });
}

const ANSWER_NAMES: ((answer: Answer) => string[])[] = [
  ({ id }) => [id],
  ({ formerIds = [] }) => formerIds,
  ({ label }) => [plainText(label)],
];

/** The index of the one answer that has this id or label. */
export function findAnswer({ options }: Question, name: string): number | undefined {
  const exact = (text: string) => text.trim().normalize('NFC');
  for (const fold of [exact, (text: string) => exact(text).toLowerCase()]) {
    for (const namesOf of ANSWER_NAMES) {
      const [match, ...others] = options.filter((each) =>
        namesOf(each).map(fold).includes(fold(name)),
      );
      if (match && others.length === 0) return options.indexOf(match);
    }
  }
  return undefined;
}
