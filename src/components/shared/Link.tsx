import { Show, type JSX } from 'solid-js';
import { isSafeUrl, withBase } from '../../core/url.ts';

/** A link under the site's `base`, or only its text if following it could run code. */
export function Link(props: { href: string; children: JSX.Element }): JSX.Element {
  return (
    <Show when={isSafeUrl(props.href)} fallback={props.children}>
      <a href={withBase(props.href, import.meta.env.BASE_URL)}>{props.children}</a>
    </Show>
  );
}
