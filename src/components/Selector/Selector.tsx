import type { JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { resultBody } from './result-body.tsx';
import type { ResultsProps } from './Results.tsx';
import { createSelectorState, type SelectorProps } from './state.ts';
import { WizardOrForm } from './Wizard.tsx';

export type { SelectorProps };

/** Makes the component. Without `body`, it shows only the results that the server has rendered. */
export const createSelector = (body: ResultsProps['body']) =>
  function Selector(props: SelectorProps): JSX.Element {
    // eslint-disable-next-line solid/components-return-once, solid/reactivity -- The server renders once.
    if (isServer && isOutsideSolid(Selector)) return sourceNode(props.selector);
    const state = createSelectorState(props);
    return <WizardOrForm state={state} body={body} />;
  };

/** The component as the plugin mounts it. `entries/Selector.tsx` can also draw results in a browser. */
export const Selector = /* @__PURE__ */ createSelector(isServer ? resultBody : undefined);
