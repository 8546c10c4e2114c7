import { createMemo, For, Show, type JSX, type ParentProps } from 'solid-js';
import { isServer } from 'solid-js/web';
import { blocksOf, type Checklist } from '../../features/checklist/model.ts';
import { nest } from '../../features/checklist/nest.ts';
import type { ListState } from './list-state.ts';
import { createProgress } from './create-progress.ts';
import { Details } from './Details.tsx';
import type { WithLabels } from '../../features/checklist/labels.ts';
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
  let form!: HTMLElement;
  const progress = createProgress(
    () => props.checklist,
    () => form,
  );
  const html = createMemo(
    () => new Map(blocksOf(props.checklist).map((block, n) => [block, props.parts?.[n]])),
  );
  const list: ListState = {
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

  return (
    <Form
      ref={(element) => (form = element)}
      storedBy={props.checklist.id ? 'id' : 'page'}
      holdsForm={
        isServer && Object.values(props.parts ?? {}).some((part) => part.includes('<form'))
      }
    >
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
    </Form>
  );
}

interface FormProps extends ParentProps {
  ref: (element: HTMLElement) => void;
  storedBy: 'id' | 'page';
  holdsForm: boolean;
}

/** HTML cannot nest forms, so a `<div>` stands in if details hold one. Hydration keeps that element. */
function Form(props: FormProps): JSX.Element {
  return (
    <Show
      when={!props.holdsForm}
      fallback={
        <div class="wf-form" data-stored-by={props.storedBy}>
          {props.children}
        </div>
      }
    >
      <form
        ref={props.ref}
        class="wf-form"
        data-stored-by={props.storedBy}
        onSubmit={(event) => event.target === event.currentTarget && event.preventDefault()}
      >
        {props.children}
      </form>
    </Show>
  );
}
