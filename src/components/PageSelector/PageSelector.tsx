import type { JSX } from 'solid-js';
import { followPage } from './follow-page.ts';
import { SelectorForm } from '../Selector/SelectorForm.tsx';
import type { SelectorProps } from '../Selector/state.ts';

/** A selector whose answers apply to its page. It has its own island, so other selectors load less. */
export function PageSelector(props: SelectorProps): JSX.Element {
  return (
    <SelectorForm
      selector={props.selector}
      url={props.url}
      labels={props.labels}
      page={props.page}
      onMount={followPage}
    />
  );
}
