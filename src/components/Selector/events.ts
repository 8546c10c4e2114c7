import type { Question } from '../../features/selector/model.ts';
import type { Selection } from './create-selection.ts';

/**
 * Sends the event of an answer, and then that of the results unless the wizard has more to ask. The
 * events are for a site's own analytics, so they never hold a typed value.
 */
export function dispatchAnswer(root: HTMLElement, selection: Selection, question: Question): void {
  const { id, results } = selection.selector();
  const dispatch = (name: string, detail: object) =>
    root.dispatchEvent(
      new CustomEvent(`wayfinder:${name}`, { bubbles: true, detail: { selector: id, ...detail } }),
    );
  const choiceOf = ({ id, input }: Question) =>
    input ? [] : [...(selection.values().get(id) ?? [])];

  dispatch('answer', { question: question.id, answers: choiceOf(question) });
  if (selection.current()) return;
  const choices = selection.answered().filter(({ input }) => !input);
  dispatch('result', {
    results: selection.results().map((result) => result.id ?? `${results.indexOf(result) + 1}`),
    choices: Object.fromEntries(choices.map((each) => [each.id, choiceOf(each)])),
  });
}
