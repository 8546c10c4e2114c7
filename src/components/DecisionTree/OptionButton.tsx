import { Show, type JSX } from 'solid-js';
import type { Inline } from '../../core/inline.ts';
import { InlineText } from '../shared/InlineText.tsx';

export interface OptionButtonProps {
  label: Inline;
  hint?: Inline;
  onSelect?: () => void;
}

/** One answer. */
export function OptionButton(props: OptionButtonProps): JSX.Element {
  return (
    <button type="button" class="wf-option" data-part="option" onClick={() => props.onSelect?.()}>
      <span class="wf-option-label">
        <InlineText text={props.label} noLinks />
      </span>{' '}
      <Show when={props.hint}>
        {(hint) => (
          <span class="wf-muted">
            <InlineText text={hint()} noLinks />
          </span>
        )}
      </Show>
    </button>
  );
}
