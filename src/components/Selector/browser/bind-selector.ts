import { createEffect, onCleanup } from 'solid-js';
import type { Selector } from '../../../features/selector/model.ts';
import { insertionsFor } from '../../../features/selector/placeholders.ts';
import { shownResults } from '../../../features/selector/select.ts';
import { onTraverse } from '../../DecisionTree/browser-history.ts';
import { createSelection } from './create-selection.ts';
import { dispatchAnswer, dispatchResult } from './events.ts';
import { bindField, type Field } from './fields.ts';
import { fillSlots } from './slots.ts';
import { prefixFor } from './url-state.ts';
import { bindWizard } from './wizard.ts';

/** How long typing must pause before its result is announced. */
const TYPING_PAUSE_MS = 600;
/** A long result is for the reader to go through at their own pace. */
const LONGEST_ANNOUNCEMENT = 300;

/** Makes a selector's markup interactive, until its component is removed. */
export function bindSelector(root: HTMLElement, selector: Selector): void {
  const find = (selectors: string) => root.querySelector(selectors) as HTMLElement;
  const isWizard = root.dataset.view === 'wizard';
  const prefix = root.dataset.urlId && prefixFor(root, selector.id);
  const selection = createSelection(selector, isWizard, prefix);
  const { values, current } = selection;
  const [results, status] = [find('.wf-results'), find('.wf-status')];
  const fields = selector.questions.map((question, index) =>
    bindField(
      find('.wf-fields').children[index] as HTMLElement,
      question,
      selection,
      status.dataset,
    ),
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(timer));

  const legend = () => find('.wf-field:not([hidden]) legend');
  const resultText = () =>
    `${status.dataset.result}: ${results.innerText}`.slice(0, LONGEST_ANNOUNCEMENT);

  function report({ question }: Field): void {
    selection.remember(question);
    dispatchAnswer(root, selector, question, values());
    if (!current()) dispatchResult(root, selector, shownResults(selector, values()), values());
  }

  // The reader may have used the fields before this script had loaded.
  const entered = fields.filter(
    ({ element, question, read }) =>
      !element.hidden && `${read()}` !== `${values().get(question.id)}`,
  );
  selection.restore(entered.map(({ question, read }) => [question.id, read()]));
  if (prefix) {
    const onMove = () =>
      selection.restore() && (status.textContent = current() ? legend().textContent : resultText());
    onCleanup(onTraverse(onMove));
  }

  createEffect(() => {
    const shown = shownResults(selector, values());
    for (const field of fields) field.update(isWizard);
    fillSlots(results, insertionsFor(selector, values()));
    results.classList.toggle('wf-if-static', Boolean(current()));
    [...results.children].forEach((element, index) => {
      // The last child says that there is no result.
      const result = selector.results[index];
      (element as HTMLElement).dataset.state = (result ? shown.includes(result) : !shown[0])
        ? 'shown'
        : 'hidden';
    });
  });

  for (const field of fields) {
    field.element.oninput = () => {
      selection.set(field.question, field.read());
      clearTimeout(timer);
      const settle = () => {
        const news = isWizard ? [] : [...fields.map(({ moves }) => moves()), resultText()];
        status.textContent = field.error() ?? news.join(' ');
        if (!isWizard && !field.error()) report(field);
      };
      if (field.question.input) timer = setTimeout(settle, TYPING_PAUSE_MS);
      else settle();
    };
  }

  function onStep(answered?: Field): void {
    clearTimeout(timer);
    // Whatever had the focus may be hidden by now.
    (current() ? legend() : results).focus();
    status.textContent = current() ? '' : resultText();
    if (answered) report(answered);
  }
  if (isWizard) bindWizard({ find, fields, selection, onStep });
}
