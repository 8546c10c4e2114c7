import { createUniqueId, Show, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import type { Checklist as ChecklistModel } from '../../features/checklist/model.ts';
import { ForPrograms } from '../shared/ForPrograms.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { InlineText } from '../shared/InlineText.tsx';
import type { WithLabels } from './labels.ts';
import { TaskForm } from './TaskForm.tsx';

export interface ChecklistProps extends WithLabels {
  /** From `defineChecklist` or `parseChecklist`. */
  checklist: ChecklistModel;
  /** Checkboxes, in place of a choice of four states. */
  simple?: boolean;
  /** Shows nothing, and leaves only the metadata for programs. It needs no `client:` directive. */
  noInteractive?: boolean;
}

/** A list of things to do, which remembers how far the reader has got. */
export function Checklist(props: ChecklistProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- on the server only.
  if (import.meta.env.SSR && isOutsideSolid(Checklist)) return sourceNode(props.checklist);
  const titleId = createUniqueId();
  const words = () => props.checklist.items.map(({ name }) => name).join('. ');
  return (
    <div
      class="wf-checklist not-content"
      data-wayfinder="checklist"
      hidden={props.noInteractive}
      role="group"
      aria-labelledby={props.checklist.title && !props.noInteractive ? titleId : undefined}
    >
      <Show when={!props.noInteractive}>
        <Show when={props.checklist.title} keyed>
          {(title) => (
            <p id={titleId} class="wf-checklist-title" data-part="title">
              <InlineText text={title} />
            </p>
          )}
        </Show>
        <Show when={props.checklist.description} keyed>
          {(description) => (
            <p class="wf-muted" data-part="description">
              <InlineText text={description} />
            </p>
          )}
        </Show>
        <TaskForm checklist={props.checklist} simple={props.simple} labels={props.labels} />
        {/* Pagefind skips all that is in a form. */}
        <span data-pagefind-index-attrs="data-words" data-words={isServer ? words() : ''} />
      </Show>
      <ForPrograms
        model={props.checklist}
        attributes={{ 'data-checklist-id': props.checklist.id }}
      />
    </div>
  );
}
