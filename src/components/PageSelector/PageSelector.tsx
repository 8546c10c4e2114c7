import type { JSX } from 'solid-js';
import { Results } from '../Selector/Results.tsx';
import { Questions, Root } from '../Selector/Root.tsx';
import { createSelectorState, type SelectorProps } from '../Selector/state.ts';
import { followPage } from './follow-page.ts';

/** A selector whose answers apply to its page. It has its own island, so other selectors load less. */
export function PageSelector(props: SelectorProps): JSX.Element {
  const state = createSelectorState(props, true);
  followPage(state.selection);
  return (
    <Root state={state}>
      <Questions />
      <Results />
    </Root>
  );
}
