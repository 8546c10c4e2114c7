import { format } from '../../../features/selector/format.ts';
import { answersOf, type Question } from '../../../features/selector/model.ts';
import { problemWith } from '../../../features/selector/typed-value.ts';
import { conditionHolds, holds } from '../../../features/selector/when.ts';
import type { Selection } from './create-selection.ts';

/** Reads and updates one question's `<fieldset>`. `labels` holds the UI strings of the markup. */
export function bindField(
  element: HTMLElement,
  question: Question,
  { values, wanted, shown, current }: Selection,
  labels: DOMStringMap,
) {
  const inputs = [...element.querySelectorAll('input')];
  const reasons = element.querySelectorAll('.wf-reason');
  const conditions = answersOf(question).flatMap(({ when = {} }) => Object.entries(when));
  const notice = element.querySelector('.wf-notice') as HTMLElement;
  const chosen = () => values().get(question.id);
  const typed = () => wanted().get(question.id)?.[0];
  const namesOf = (ids: string[]) =>
    inputs.flatMap((input) =>
      ids.includes(input.value) ? `${input.nextSibling?.textContent}` : [],
    );

  /** Why the typed value cannot be used. */
  function error(): string | undefined {
    const value = typed()?.trim();
    const problem = question.input && value && problemWith(question, value);
    return problem ? element.dataset[problem] : undefined;
  }

  /** Tells the reader of each answer that they wanted and cannot have. */
  function moves(): string {
    const now = chosen();
    if (!now || question.input) return '';
    const lost =
      wanted()
        .get(question.id)
        ?.filter((id) => !now.includes(id)) ?? [];
    const [to] = question.multiple ? [] : namesOf(now);
    // Of several answers that are remembered from another page, a single choice needs only one.
    if (
      to &&
      wanted()
        .get(question.id)
        ?.includes(now[0] as string)
    )
      return '';
    const label = `${to ? labels.moved : labels.removed}`;
    return namesOf(lost)
      .map((from) => format(label, { from, to }))
      .join(' ');
  }

  return {
    element,
    question,
    error,
    moves,
    read: () => inputs.flatMap(({ checked, value }) => (checked || question.input ? value : [])),
    /** The answer in words, for the wizard's trail. */
    summary: () =>
      (question.input ? chosen() : namesOf(chosen() ?? []))?.join(', ') || `${labels.none}`,
    update(isWizard: boolean): void {
      element.hidden = isWizard ? current() !== question : !shown().includes(question);
      notice.textContent = error() ?? moves();
      conditions.forEach(([id, condition], index) =>
        reasons[index]?.toggleAttribute('hidden', conditionHolds(condition, values().get(id))),
      );
      inputs.forEach((input, index) => {
        const answer = answersOf(question)[index];
        if (answer) {
          input.disabled = !holds(answer.when, values());
          input.checked = Boolean(chosen()?.includes(answer.id));
        } else {
          input.value = typed() ?? input.placeholder;
          input.setAttribute('aria-invalid', `${Boolean(error())}`);
        }
      });
    },
  };
}

export type Field = ReturnType<typeof bindField>;
