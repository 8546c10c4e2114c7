import type { Question, Result, Selector, Values } from '../../../features/selector/model.ts';

// These are for a site's own analytics, so they never hold a typed value.

function dispatch(root: HTMLElement, name: string, detail: object): void {
  root.dispatchEvent(new CustomEvent(`wayfinder:${name}`, { bubbles: true, detail }));
}

export function dispatchAnswer(
  root: HTMLElement,
  { id }: Selector,
  question: Question,
  values: Values,
): void {
  const answers = question.input ? [] : [...(values.get(question.id) ?? [])];
  dispatch(root, 'answer', { selector: id, question: question.id, answers });
}

export function dispatchResult(
  root: HTMLElement,
  selector: Selector,
  shown: Result[],
  values: Values,
): void {
  const choices = selector.questions.flatMap(({ id, input }) => {
    const chosen = !input && values.get(id);
    return chosen ? [[id, [...chosen]]] : [];
  });
  dispatch(root, 'result', {
    selector: selector.id,
    results: shown.map((result) => result.id ?? `${selector.results.indexOf(result) + 1}`),
    choices: Object.fromEntries(choices),
  });
}
