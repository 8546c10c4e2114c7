import { quote } from '../../core/diagnostic.ts';
import { suggest } from '../../core/nearest.ts';
import type { Question, Tree } from '../../features/tree/model.ts';
import { findAnswer, walk } from '../../features/tree/walk.ts';
import { UsageError } from '../command.ts';

/** The index of the answer that is listed with this number. */
export function answerByNumber({ options }: Question, typed: string): number | undefined {
  const index = /^\s*\d+\s*$/.test(typed) ? Number(typed) - 1 : -1;
  return options[index] && index;
}

/** Reads a list of keys, labels or numbers as option indices. A label may have commas of its own. */
export function readAnswers(tree: Tree, list: string): number[] {
  const pieces = list.trim() === '' ? [] : list.split(',');
  const answers: number[] = [];
  while (pieces.length > 0) {
    const { node } = walk(tree, answers);
    const typed = pieces[0]?.trim() ?? '';
    if (node.kind === 'result') {
      throw new UsageError(
        `${quote(typed)} is one answer too many: those before it reach the outcome ${quote(node.id)}.`,
      );
    }
    const named = pieces.map((_, n) => findAnswer(node, pieces.slice(0, n + 1).join(',')));
    const last = named.findLastIndex((index) => index !== undefined);
    // A key or label such as "2" comes before the number, so that reordering answers breaks no script.
    const answer = named[last] ?? answerByNumber(node, typed);
    if (answer === undefined) {
      const keys = node.options.map(({ id }) => id);
      throw new UsageError(
        `${quote(typed)} is not an answer to the question ${quote(node.id)}. ${suggest(typed, keys)}`,
      );
    }
    answers.push(answer);
    pieces.splice(0, Math.max(last, 0) + 1);
  }
  return answers;
}
