import { onMount, Show, type JSX } from 'solid-js';
import type { Inline } from '../../core/inline.ts';
import { isSafeUrl, withBase } from '../../core/url.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { ignoreRepeatedClicks } from './reader-input.ts';

export interface OptionButtonProps {
  label: Inline;
  hint?: Inline;
  /** Makes the answer a link to this page. */
  href?: string;
  onSelect?: () => void;
}

/** One answer. */
export function OptionButton(props: OptionButtonProps): JSX.Element {
  let button: HTMLButtonElement | undefined;
  const select = () => {
    ignoreRepeatedClicks();
    props.onSelect?.();
  };
  // The plugin notes a click that came before hydration. By then, the URL may have led elsewhere.
  onMount(() => {
    if (button?.dataset.replay) queueMicrotask(() => button?.isConnected && select());
  });
  const url = () =>
    props.href && isSafeUrl(props.href) && withBase(props.href, import.meta.env.BASE_URL);
  const content = () => (
    <>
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
    </>
  );
  return (
    <Show
      when={url()}
      fallback={
        <button
          type="button"
          class="wf-option"
          data-part="option"
          data-replay=""
          ref={(element) => (button = element)}
          onClick={select}
        >
          {content()}
        </button>
      }
    >
      {(href) => (
        <a class="wf-option" data-part="option" href={href()} onClick={() => props.onSelect?.()}>
          {content()}
        </a>
      )}
    </Show>
  );
}
