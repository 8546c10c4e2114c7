import type { JSX } from 'solid-js';
import { Results } from './Results.tsx';
import { Questions, Root } from './Root.tsx';
import { createSelectorState, type SelectorProps } from './state.ts';

/** The island of a selector in the form view. Its props never change, so it need not load the wizard. */
export function SelectorForm(props: Omit<SelectorProps, 'view'>): JSX.Element {
  const state = createSelectorState(props);
  return (
    <Root state={state}>
      <Questions />
      <Results />
    </Root>
  );
}
