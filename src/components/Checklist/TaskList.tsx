import { createMemo, For, type JSX } from 'solid-js';
import type { ItemNode } from '../../features/checklist/nest.ts';
import type { ListContext } from './context.ts';
import { Details } from './Details.tsx';
import { Task } from './Task.tsx';

const LONGEST_LIST = 500;
const CHUNK = 100;

/**
 * Splits a very long list. A selector with `~`, as in Starlight's table of contents, takes quadratic
 * time in the number of siblings, and the browser can skip the layout of a chunk that is out of view.
 */
function chunksOf(nodes: ItemNode[]): ItemNode[][] {
  if (nodes.length <= LONGEST_LIST) return nodes[0] ? [nodes] : [];
  return Array.from({ length: Math.ceil(nodes.length / CHUNK) }, (_, n) =>
    nodes.slice(n * CHUNK, (n + 1) * CHUNK),
  );
}

/** Items with their details and children. */
export function TaskList(props: { nodes: ItemNode[]; list: ListContext }): JSX.Element {
  return (
    <For each={chunksOf(props.nodes)}>
      {(nodes) => (
        <ul
          class="wf-tasks"
          data-chunk={nodes !== props.nodes && nodes.length === CHUNK ? '' : undefined}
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
