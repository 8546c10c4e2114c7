import { For, Show, untrack, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { InlineText } from '../shared/InlineText.tsx';
import { Field } from './Field.tsx';
import { SelectorContext, useSelector, type SelectorState } from './state.ts';
import { QuestionList } from './StaticText.tsx';

/** The box around a selector, which gives its state to the components inside it. */
export function Root(props: { state: SelectorState; children: JSX.Element }): JSX.Element {
  const state = untrack(() => props.state);
  const { selector, isWizard, usesUrl } = state.selection;
  return (
    <SelectorContext.Provider value={state}>
      <div
        ref={(element) => (state.elements.root = element)}
        class="wf-selector"
        data-wayfinder="selector"
        data-view={isWizard() ? 'wizard' : 'form'}
        data-url-id={usesUrl() ? selector().id : undefined}
        data-static={state.page()?.isStatic ? '' : undefined}
      >
        <Show when={selector().title}>
          <p class="wf-selector-title" data-part="title">
            <InlineText text={selector().title ?? ''} />
          </p>
        </Show>
        {props.children}
        <p class="wf-status wf-sr-only" aria-live="polite">
          {state.feedback.announcement()}
        </p>
        {isServer && <EmbeddedMetadata model={selector()} />}
      </div>
    </SelectorContext.Provider>
  );
}

/** The questions as controls, and as a list for where no script runs. */
export function Questions(): JSX.Element {
  const { selection } = useSelector();
  return (
    <>
      <div class="wf-if-live not-content" data-pagefind-ignore="">
        <div class="wf-fields">
          <For each={selection.selector().questions}>
            {(question) => <Field question={question} />}
          </For>
        </div>
      </div>
      <QuestionList />
    </>
  );
}
