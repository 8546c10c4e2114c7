import { createUniqueId, Show, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { blocksOf, type Checklist as ChecklistModel } from '../../features/checklist/model.ts';
import { plainText } from '../../core/inline.ts';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { InlineText } from '../shared/InlineText.tsx';
import type { WithLabels } from '../../features/checklist/labels.ts';
import { TaskForm } from './TaskForm.tsx';

export interface ChecklistProps extends WithLabels {
  /** From `defineChecklist` or `parseChecklist`. */
  checklist: ChecklistModel;
  /** Leaves out the menu of four states, so that each item has only a checkbox. */
  simple?: boolean;
  /** Shows nothing, and leaves only the metadata for programs. It needs no `client:` directive. */
  noInteractive?: boolean;
  /** @internal The rendered blocks of typed data, which the plugin supplies. */
  parts?: ChecklistModel['parts'];
}

/** A list of things to do, which remembers how far the reader has got. */
export function Checklist(props: ChecklistProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- nothing changes on the server.
  if (import.meta.env.SSR && isOutsideSolid(Checklist)) return sourceNode(props.checklist);
  const titleId = createUniqueId();
  return (
    <div
      class="wf-checklist"
      data-wayfinder="checklist"
      hidden={props.noInteractive}
      role="group"
      aria-labelledby={props.checklist.title && !props.noInteractive ? titleId : undefined}
    >
      <Show when={!props.noInteractive}>
        <Show when={props.checklist.title} keyed>
          {(title) => (
            <p id={titleId} class="wf-checklist-title not-content" data-part="title">
              <InlineText text={title} />
            </p>
          )}
        </Show>
        <Show when={props.checklist.description} keyed>
          {(description) => (
            <p class="wf-muted not-content" data-part="description">
              <InlineText text={description} />
            </p>
          )}
        </Show>
        <TaskForm
          checklist={props.checklist}
          simple={props.simple}
          labels={props.labels}
          parts={props.parts ?? props.checklist.parts}
        />
        {/* Pagefind does not index the content of a form. */}
        <span
          data-pagefind-index-attrs="data-words"
          data-words={isServer ? wordsOf(props.checklist) : ''}
        />
      </Show>
      <EmbeddedMetadata
        model={props.checklist}
        attributes={{ 'data-checklist-id': props.checklist.id }}
      />
    </div>
  );
}

const wordsOf = (checklist: ChecklistModel): string =>
  [
    ...(checklist.sections ?? []).map(({ title }) => plainText(title)),
    ...checklist.items.map(({ name }) => name),
    ...blocksOf(checklist).map(({ markdown }) =>
      markdown.replace(/^\s*(```|~~~|:::).*|\]\([^()]*\)|[[*`]/gm, ''),
    ),
  ].join('. ');
