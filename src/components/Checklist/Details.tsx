import { Show, type JSX } from 'solid-js';
import type { Block } from '../../features/checklist/model.ts';
import { Body } from '../shared/Body.tsx';
import { isHydrating } from '../shared/is-hydrating.ts';
import type { ListState } from './list-state.ts';

interface DetailsProps {
  block: Block | undefined;
  /** An item has `details`, and all other Markdown is `text`. */
  part: 'details' | 'text';
  list: ListState;
}

/** Block Markdown. Where the plugin has not rendered it, it is shown as written. */
export function Details(props: DetailsProps): JSX.Element {
  return (
    <Show when={props.block} keyed>
      {(block) => {
        const html = props.list.htmlOf(block);
        const isRendered = html !== undefined || isHydrating();
        return (
          <div class="wf-details" data-part={props.part}>
            {isRendered ? (
              <Body html={html} />
            ) : (
              <div class="wf-as-written" textContent={block.markdown} />
            )}
          </div>
        );
      }}
    </Show>
  );
}
