/* eslint-disable solid/reactivity -- the markup is made once, and `browser/` updates its elements. */
import { For, Show, type JSX } from 'solid-js';
import { SELECTOR_LABELS } from '../../../features/selector/labels.ts';
import { resolveValues, shownResults } from '../../../features/selector/select.ts';
import { Breadcrumb } from '../../DecisionTree/Breadcrumb.tsx';
import { EmbeddedMetadata } from '../../shared/EmbeddedMetadata.tsx';
import { InlineText } from '../../shared/InlineText.tsx';
import type { SelectorProps } from '../Root.tsx';
import { Field } from './Field.tsx';
import { Results } from './Results.tsx';
import { QuestionList } from './StaticText.tsx';

/** Everything inside a selector's root, as it is before the reader has answered. `id` is unique on the page. */
export function Markup(props: { id: string; given: SelectorProps }): JSX.Element {
  const { selector, view, page } = props.given;
  const labels = { ...SELECTOR_LABELS, ...props.given.labels };
  const isWizard = view === 'wizard';
  const values = resolveValues(selector, new Map());
  const choices = selector.questions.map(({ text }) => ({
    question: { question: text },
    answer: { label: '' },
  }));
  return (
    <>
      <Show when={selector.title}>
        <p class="wf-selector-title" data-part="title">
          <InlineText text={selector.title ?? ''} />
        </p>
      </Show>
      <div class="wf-if-live not-content" data-pagefind-ignore="">
        <Show when={isWizard}>
          <div class="wf-selector-trail" hidden>
            <Breadcrumb choices={choices} labels={labels} />
          </div>
        </Show>
        <div class="wf-fields">
          <For each={selector.questions}>
            {(question, index) => (
              <Field
                id={`${props.id}-${index()}`}
                selector={selector}
                labels={labels}
                question={question}
                values={values}
                hidden={isWizard ? index() > 0 : !values.has(question.id)}
              />
            )}
          </For>
        </div>
      </div>
      <QuestionList selector={selector} labels={labels} />
      <Results
        selector={selector}
        labels={labels}
        parts={page?.parts ?? selector.parts}
        shown={shownResults(selector, values)}
        isPending={isWizard}
      />
      <Show when={isWizard}>
        <div class="wf-if-live not-content" data-pagefind-ignore="">
          <div class="wf-actions">
            <button type="button" class="wf-button wf-continue">
              {labels.continue}
            </button>
            <button type="button" class="wf-button wf-back" hidden>
              {labels.back}
            </button>
            <button type="button" class="wf-button wf-reset" hidden>
              {labels.startOver}
            </button>
          </div>
        </div>
      </Show>
      <p
        class="wf-status wf-sr-only"
        aria-live="polite"
        data-result={labels.result}
        data-moved={labels.moved}
        data-removed={labels.removed}
        data-none={labels.none}
      />
      <EmbeddedMetadata model={selector} />
    </>
  );
}
