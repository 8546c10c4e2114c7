import { Show, type JSX } from 'solid-js';
import type { Inline } from '../../core/inline.ts';
import { InlineText } from '../shared/InlineText.tsx';

/** A paragraph for a piece of text that an author may have left out. */
export function Detail(props: { text: Inline | undefined; class?: string }): JSX.Element {
  return (
    <Show when={props.text}>
      {(text) => (
        <p class={props.class}>
          <InlineText text={text()} />
        </p>
      )}
    </Show>
  );
}
