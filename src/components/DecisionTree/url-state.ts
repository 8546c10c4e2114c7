import { answerIdFor, type Answer, type Step, type Tree } from '../../features/tree/model.ts';
import { findNode, follow, indicesOf, type Choice, type Path } from '../../features/tree/path.ts';

// Each answer is a query parameter, `<tree>.<question>=<answer>`. As it names no position, a link
// outlives edits: replaying stops at the first question that it has no valid answer for.

export { parameterPrefix } from '../shared/parameter-prefix.ts';

/** `<tree>._from=<node>` names where the answers start, if that is not the first question. */
const FROM = '_from';

/** The keys that an earlier wording or an earlier release wrote for an answer. */
const formerKeys = ({ formerIds = [], label }: Answer) =>
  // A bare node that no build step has seen keeps a label's Markdown in its id.
  typeof label === 'string' ? formerIds : [...formerIds, answerIdFor(label.markdown)];

/** The path that a query string stands for. */
export function readPath(tree: Tree, prefix: string, search: string): Path {
  const start = findNode(tree, new URLSearchParams(search).get(prefix + FROM));
  return { from: start?.id, options: readAnswers(tree, prefix, search, start) };
}

/** The option indices that a query string gives from `start` on. */
export function readAnswers(tree: Tree, prefix: string, search: string, start?: Step): number[] {
  const parameters = new URLSearchParams(search);
  const { choices } = follow(
    tree,
    ({ id, formerId = id, options }) => {
      const name = prefix + (parameters.has(prefix + id) ? id : formerId);
      const given = parameters.get(name);
      // Each parameter counts once, or a link that holds a retry would go round for ever.
      parameters.delete(name);
      const index = options.findIndex((answer) => answer.id === given);
      return index < 0
        ? options.findIndex((answer) => formerKeys(answer).some((key) => key === given))
        : index;
    },
    start,
  );
  return indicesOf(choices);
}

/** The query string with this tree's answers replaced, and all else as it was. */
export function writeAnswers(
  choices: Choice[],
  prefix: string,
  search: string,
  start?: Step,
): string {
  const others = search
    .slice(1)
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair).keys()][0]?.startsWith(prefix) === false);
  const pair = (key: string, value: string) => new URLSearchParams([[prefix + key, value]]);
  const answers = choices.map(({ question, answer }) => pair(question.id, answer.id));
  const query = [...others, ...(start ? [pair(FROM, start.id)] : []), ...answers].join('&');
  return query && `?${query}`;
}
