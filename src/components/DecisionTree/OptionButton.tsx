import { Show, type JSX } from 'solid-js';
import type { Inline } from '../../core/inline.ts';
import { isSafeUrl, withBase } from '../../core/url.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { ignoreRepeatedClicks, replayEarlyClick } from './reader-input.ts';

export interface OptionButtonProps {
  label: Inline;
  hint?: Inline;
  /** Makes the answer a link to this page. */
  href?: string;
  onSelect?: () => void;
}

/** One answer. */
export function OptionButton(props: OptionButtonProps): JSX.Element {
  function select() {
    ignoreRepeatedClicks();
    props.onSelect?.();
  }
  const Text = () => (
    <>
      <span class="wf-option-label">
        <InlineText text={props.label} noLinks followsPage />
      </span>{' '}
      <Show when={props.hint}>
        {(hint) => (
          <span class="wf-muted">
            <InlineText text={hint()} noLinks followsPage />
          </span>
        )}
      </Show>
    </>
  );
  return (
    <Show
      when={props.href && isSafeUrl(props.href) && withBase(props.href, import.meta.env.BASE_URL)}
      fallback={
        <button
          type="button"
          class="wf-option"
          data-part="option"
          data-replay=""
          ref={(button) => replayEarlyClick(button, select)}
          onClick={select}
        >
          <Text />
        </button>
      }
    >
      {(href) => (
        <a class="wf-option" data-part="option" href={href()} onClick={() => props.onSelect?.()}>
          <Text />
        </a>
      )}
    </Show>
  );
}
