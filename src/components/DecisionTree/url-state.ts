import { answerIdFor, type Tree } from '../../features/tree/model.ts';
import { follow, indicesOf, type Choice } from '../../features/tree/walk.ts';

// Each answer is a query parameter, `<tree>.<question>=<answer>`. As it names no position, a link
// outlives edits: replaying stops at the first question that it has no valid answer for.

export { parameterPrefix } from '../shared/parameter-prefix.ts';

/** The option indices that a query string stands for. */
export function readAnswers(tree: Tree, prefix: string, search: string): number[] {
  const parameters = new URLSearchParams(search);
  const { choices } = follow(tree, ({ id, options }) => {
    const given = parameters.get(prefix + id);
    // Each parameter counts once, or a link that holds a retry would go round for ever.
    parameters.delete(prefix + id);
    const index = options.findIndex((answer) => answer.id === given);
    // A bare node that no build step has seen keeps a label's Markdown in its id.
    return index < 0
      ? options.findIndex(
          ({ label }) => typeof label !== 'string' && answerIdFor(label.markdown) === given,
        )
      : index;
  });
  return indicesOf(choices);
}

/** The query string with this tree's answers replaced, and all else as it was. */
export function writeAnswers(choices: Choice[], prefix: string, search: string): string {
  const others = search
    .slice(1)
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair).keys()][0]?.startsWith(prefix) === false);
  const own = choices.map(
    ({ question, answer }) => new URLSearchParams([[prefix + question.id, answer.id]]),
  );
  const query = [...others, ...own].join('&');
  return query && `?${query}`;
}
