import { createMemo, For, type JSX } from 'solid-js';
import type { ItemNode } from '../../features/checklist/nest.ts';
import { CHUNK_SIZE, chunksOf } from '../shared/chunks.ts';
import type { ListState } from './list-state.ts';
import { Details } from './Details.tsx';
import { Task } from './Task.tsx';

/** Items with their details and children. */
export function TaskList(props: { nodes: ItemNode[]; list: ListState }): JSX.Element {
  return (
    <For each={chunksOf(props.nodes)}>
      {(nodes) => (
        <ul
          class="wf-tasks"
          data-chunk={nodes !== props.nodes && nodes.length === CHUNK_SIZE ? '' : undefined}
        >
          <For each={nodes}>
            {({ item, children }) => {
              // A change to one item must not touch the controls of all the others.
              const state = createMemo(() => props.list.stateOf(item));
              return (
                <li data-part="item">
                  <Task
                    item={item}
                    state={state()}
                    simple={props.list.simple}
                    labels={props.list.labels}
                    onChange={(next) => props.list.setState(item, next)}
                  />
                  <Details block={item.details} part="details" list={props.list} />
                  <TaskList nodes={children} list={props.list} />
                  <Details block={item.after} part="text" list={props.list} />
                </li>
              );
            }}
          </For>
        </ul>
      )}
    </For>
  );
}
