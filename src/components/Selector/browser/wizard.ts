import { createEffect } from 'solid-js';
import type { Selection } from './create-selection.ts';
import type { Field } from './fields.ts';

interface WizardOptions {
  find(selectors: string): HTMLElement;
  fields: Field[];
  selection: Selection;
  /** Called after each step, with the field that the step answered, if it went forward. */
  onStep(answered?: Field): void;
}

/** Connects the wizard view's trail and buttons. */
export function bindWizard({ find, fields, selection, onStep }: WizardOptions): void {
  const { current, answered } = selection;
  const trail = find('.wf-trail');
  // The markup has an item for every question.
  const items = [...trail.children];
  const [next, back, reset] = ['continue', 'back', 'reset'].map((name) => find(`.wf-${name}`)) as [
    HTMLElement,
    HTMLElement,
    HTMLElement,
  ];

  createEffect(() => {
    const shown = items.filter((item, index) => {
      const field = fields[index] as Field;
      (item.querySelector('b') as HTMLElement).textContent = field.summary();
      return answered().includes(field.question);
    });
    trail.replaceChildren(...shown);
    (trail.parentElement as HTMLElement).hidden = back.hidden = reset.hidden = !shown[0];
    next.hidden = !current();
  });

  const backTo = (index: number) => (selection.backTo(index), onStep());
  for (const item of items)
    item.firstChild?.addEventListener('click', () => backTo([...trail.children].indexOf(item)));
  back.onclick = () => backTo(answered().length - 1);
  reset.onclick = () => (selection.clear(), backTo(0));
  next.onclick = () => {
    const field = fields.find(({ question }) => question === current()) as Field;
    if (field.error()) return field.element.querySelector('input')?.focus();
    selection.confirm(field.question);
    onStep(field);
  };
  find('.wf-fields').onkeydown = ({ key, target, isComposing }) => {
    if (key === 'Enter' && !isComposing && target instanceof HTMLInputElement) next.click();
  };
}
