import { createMemo, For, Show, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { blocksOf, type Checklist } from '../../features/checklist/model.ts';
import { nest } from '../../features/checklist/nest.ts';
import type { ListContext } from './context.ts';
import { createProgress } from './create-progress.ts';
import { Details } from './Details.tsx';
import type { WithLabels } from './labels.ts';
import { SectionHeading } from './SectionHeading.tsx';
import { Summary } from './Summary.tsx';
import { TaskList } from './TaskList.tsx';

interface TaskFormProps extends WithLabels {
  checklist: Checklist;
  simple: boolean | undefined;
  /** The HTML of each block, by its index in `blocksOf`. */
  parts: Checklist['parts'];
}

/** The sections and items, with the reader's progress through them. */
export function TaskForm(props: TaskFormProps): JSX.Element {
  let form!: HTMLFormElement;
  const progress = createProgress(
    () => props.checklist,
    () => form,
  );
  const html = createMemo(
    () => new Map(blocksOf(props.checklist).map((block, n) => [block, props.parts?.[n]])),
  );
  const storedBy = () => (props.checklist.id ? 'id' : 'page');
  const list: ListContext = {
    get simple() {
      return props.simple;
    },
    get labels() {
      return props.labels;
    },
    stateOf(item) {
      const state = progress.stateOf(item);
      // A list with the same id elsewhere may have states that a checkbox cannot show.
      return props.simple && state !== 'G' ? 'R' : state;
    },
    setState: progress.set,
    htmlOf: (block) => html().get(block),
  };

  const content = () => (
    <>
      {/* Otherwise Enter on a checkbox would press the copy button of the first code block. */}
      <button type="submit" disabled hidden />
      <Details block={props.checklist.intro} part="text" list={list} />
      <For each={nest(props.checklist)}>
        {({ section, nodes }) => (
          <>
            <Show when={section} keyed>
              {(shown) => (
                <SectionHeading section={shown} items={props.checklist.items} list={list} />
              )}
            </Show>
            <Details block={section?.details} part="text" list={list} />
            <TaskList nodes={nodes} list={list} />
          </>
        )}
      </For>
      <Summary checklist={props.checklist} list={list} progress={progress} />
    </>
  );

  // Forms cannot be nested, and details may hold one. Hydration keeps the server's element.
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- on the server only.
  return isServer && Object.values(props.parts ?? {}).some((part) => part.includes('<form')) ? (
    <div class="wf-form" data-stored-by={storedBy()}>
      {content()}
    </div>
  ) : (
    <form
      ref={form}
      class="wf-form"
      data-stored-by={storedBy()}
      onSubmit={(event) => event.target === form && event.preventDefault()}
    >
      {content()}
    </form>
  );
}
