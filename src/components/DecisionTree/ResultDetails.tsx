import { For, Show, type JSX } from 'solid-js';
import { isSafeUrl } from '../../core/url.ts';
import type { Result } from '../../features/tree/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import { label, type WithLabels } from './labels.ts';

interface ResultDetailsProps extends WithLabels {
  result: Result;
  /** Stands beside the path. */
  children?: JSX.Element;
}

/** A result's path, tips and link, for the card and the map alike. */
export function ResultDetails(props: ResultDetailsProps): JSX.Element {
  return (
    <>
      <Show when={props.result.path}>
        <div class="wf-path">
          <code dir="ltr">{props.result.path}</code>
          {props.children}
        </div>
      </Show>
      <Show when={props.result.tips?.length}>
        <ul class="wf-tips" aria-label={label(props, 'tips')}>
          <For each={props.result.tips}>
            {(tip) => (
              <li>
                <InlineText text={tip} />
              </li>
            )}
          </For>
        </ul>
      </Show>
      <Show when={props.result.link} keyed>
        {(link) => (
          <p class="wf-more">
            <Link href={link.href}>
              <InlineText
                text={link.label ?? (isSafeUrl(link.href) ? label(props, 'readMore') : link.href)}
                noLinks
              />
            </Link>
          </p>
        )}
      </Show>
    </>
  );
}
