import { answersOf } from '../../features/selector/model.ts';
import type { Question, Selector, Values } from '../../features/selector/model.ts';
import { parameterPrefix } from '../shared/parameter-prefix.ts';

// Each choice is a query parameter, `<selector>.<question>=<answer>`, as in a tree. Several answers
// repeat the parameter, and none leaves it empty. Typed values are neither read nor written.

/** The start of a selector's parameters. A later block with the same id gets a number. */
export function prefixFor(root: HTMLElement, id: string): string {
  const blocks = [...document.querySelectorAll<HTMLElement>('[data-url-id]')];
  const copy = blocks.filter(({ dataset }) => dataset.urlId === id).indexOf(root);
  return parameterPrefix(id, copy);
}

export function readChoices({ questions }: Selector, prefix: string): Values {
  const parameters = new URLSearchParams(location.search);
  const choices: Values = new Map();
  for (const question of questions) {
    const given = parameters.getAll(prefix + question.id);
    const known = given.filter((id) => answersOf(question).some((answer) => answer.id === id));
    const isNone = !question.input && question.multiple && !question.required && given[0] === '';
    if (known[0] || isNone) choices.set(question.id, known);
  }
  return choices;
}

/** Replaces this selector's parameters, and leaves the others exactly as they were written. */
export function writeChoices(
  questions: Question[],
  values: Values,
  prefix: string,
  method: 'pushState' | 'replaceState',
): void {
  const own = new URLSearchParams();
  for (const { id, input, required } of questions) {
    const chosen = !input && values.get(id);
    if (chosen)
      for (const answer of chosen[0] || required ? chosen : ['']) own.append(prefix + id, answer);
  }
  const isOther = (pair: string) => ![...new URLSearchParams(pair).keys()][0]?.startsWith(prefix);
  const url = new URL(location.href);
  url.search = [...url.search.slice(1).split('&').filter(isOther), `${own}`]
    .filter(Boolean)
    .join('&');
  // The state is kept, since the ClientRouter ignores a return to an entry that has none.
  if (url.href !== location.href) history[method](history.state, '', url);
}
