import type { JSX } from 'solid-js';
import type { Question } from '../../features/selector/model.ts';
import { followPage } from '../PageSelector/follow-page.ts';
import { createSelectorState, type SelectorProps } from '../Selector/state.ts';
import { goBack, WizardOrForm } from '../Selector/Wizard.tsx';

/** `PageSelector` in the wizard view. It has its own island, so the form does not load the wizard. */
export function PageWizard(props: SelectorProps): JSX.Element {
  const state = createSelectorState(props, true);
  const { answered } = state.selection;
  /** The wizard goes back to a question, but never ahead. */
  function returnTo(question: Question): void {
    if (answered().includes(question)) goBack(state, answered().indexOf(question));
  }
  followPage(state.selection, returnTo);
  return <WizardOrForm state={state} />;
}
