import { createMemo, Show, type JSX } from 'solid-js';
import type { Block } from '../../features/checklist/model.ts';
import { Body } from '../shared/Body.tsx';
import { isHydrating } from '../shared/is-hydrating.ts';
import { PlainBody } from '../shared/PlainBody.tsx';
import type { ListState } from './list-state.ts';

interface DetailsProps {
  block: Block | undefined;
  /** An item has `details`, and all other Markdown is `text`. */
  part: 'details' | 'text';
  list: ListState;
}

/** Block Markdown. Where the plugin has not rendered it, it is shown as plain elements. */
export function Details(props: DetailsProps): JSX.Element {
  return (
    <Show when={props.block} keyed>
      {(block) => {
        // A hydrating browser does not have the HTML, and an empty `Body` keeps what the server drew.
        const isOnPage = isHydrating();
        const html = createMemo(() => props.list.htmlOf(block));
        return (
          <div class="wf-details" data-part={props.part}>
            <Show
              when={html()}
              keyed
              fallback={isOnPage || html() === '' ? <Body html="" /> : <PlainBody block={block} />}
            >
              {(rendered) => <Body html={rendered} />}
            </Show>
          </div>
        );
      }}
    </Show>
  );
}
