import type { JSX } from 'solid-js';
import { followPage } from '../PageSelector/follow-page.ts';
import { Selector } from '../Selector/Selector.tsx';
import type { SelectorProps } from '../Selector/state.ts';

/** `PageSelector` in the wizard view. It has its own island, so the form does not load the wizard. */
export function PageWizard(props: SelectorProps): JSX.Element {
  return (
    <Selector
      view="wizard"
      selector={props.selector}
      url={props.url}
      labels={props.labels}
      page={props.page}
      onMount={followPage}
    />
  );
}
