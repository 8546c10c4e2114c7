import { quote } from '../../core/diagnostic.ts';
import { suggest } from '../../core/nearest.ts';
import type { Tree } from '../../features/tree/model.ts';
import { walk } from '../../features/tree/walk.ts';
import { UsageError } from '../define-command.ts';

/** Splits a list of keys or labels at its commas, but for those that are part of a label. */
export function readAnswers(tree: Tree, list: string): string[] {
  const parts = list.trim() === '' ? [] : list.split(',');
  const answers: string[] = [];
  while (parts.length > 0) {
    const joined = parts.map((_, n) => parts.slice(0, n + 1).join(','));
    const last = joined.findLastIndex(
      (answer) => walk(tree, [...answers, answer]).choices.length > answers.length,
    );
    if (last === -1) throw misfit(tree, answers, parts[0]?.trim() ?? '');
    answers.push(parts.splice(0, last + 1).join(','));
  }
  return answers;
}

function misfit(tree: Tree, taken: string[], given: string): UsageError {
  const { node } = walk(tree, taken);
  if (node.kind === 'result') {
    return new UsageError(
      `${quote(given)} is one answer too many: those before it reach the outcome ${quote(node.id)}.`,
    );
  }
  const hint = suggest(
    given,
    node.options.map(({ id }) => id),
  );
  return new UsageError(`${quote(given)} is no answer to the question ${quote(node.id)}. ${hint}`);
}
