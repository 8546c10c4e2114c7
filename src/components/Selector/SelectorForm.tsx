import type { JSX } from 'solid-js';
import { Results } from './Results.tsx';
import { Questions, Root } from './Root.tsx';
import { createSelectorState, type SelectorProps } from './state.ts';

/**
 * The island of a fence in the form view. Its view never changes and the server has rendered its
 * results, so its page need not load the wizard or the code that draws Markdown in the browser.
 */
export function SelectorForm(props: Omit<SelectorProps, 'view'>): JSX.Element {
  const state = createSelectorState(props);
  return (
    <Root state={state}>
      <Questions />
      <Results />
    </Root>
  );
}
