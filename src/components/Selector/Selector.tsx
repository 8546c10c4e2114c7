import { Show, type JSX } from 'solid-js';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { PlainResult } from './PlainResult.tsx';
import { Results } from './Results.tsx';
import { Questions, Root } from './Root.tsx';
import { createSelectorState, type SelectorProps } from './state.ts';
import { goOn, Trail, WizardButtons } from './Wizard.tsx';

export type { SelectorProps };

/** Asks several questions, and builds its result from all of the answers. */
export function Selector(props: SelectorProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- The server renders once.
  if (import.meta.env.SSR && isOutsideSolid(Selector)) return sourceNode(props.selector);

  const state = createSelectorState(props);
  const { isWizard } = state.selection;
  return (
    <Root state={state}>
      <Show when={isWizard()}>
        <Trail />
      </Show>
      <Questions onEnter={() => goOn(state)} />
      <Results unrendered={(result) => <PlainResult result={result} />} />
      <Show when={isWizard()}>
        <WizardButtons />
      </Show>
    </Root>
  );
}
