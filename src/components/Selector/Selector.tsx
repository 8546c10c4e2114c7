import { createMemo, For, onMount, Show, type JSX } from 'solid-js';
import { SELECTOR_LABELS, type SelectorLabels } from '../../features/selector/labels.ts';
import type { Question, Selector as Model } from '../../features/selector/model.ts';
import { EmbeddedMetadata } from '../shared/EmbeddedMetadata.tsx';
import { InlineText } from '../shared/InlineText.tsx';
import { isOutsideSolid, sourceNode } from '../shared/outside-solid.ts';
import { createFeedback } from './create-feedback.ts';
import { createSelection, type Selection } from './create-selection.ts';
import { Field } from './Field.tsx';
import { Results } from './Results.tsx';
import { QuestionList } from './StaticText.tsx';
import { Trail, WizardButtons } from './Wizard.tsx';

export interface SelectorProps {
  /** From `defineSelector`, `parseSelector` or a `.selector.yaml` import. */
  selector: Model;
  /** `wizard` asks one question at a time. Default: `form`. */
  view?: 'form' | 'wizard';
  /** Whether the choices are kept in the URL. Default: `true`. */
  url?: boolean;
  /** Replaces any of the UI strings. */
  labels?: Partial<SelectorLabels>;
  /** @internal What the integration adds as it renders the page. */
  page?: Pick<Model, 'parts'> & { isStatic?: boolean };
  /** @internal Lets a page-wide selector apply the answers to the rest of the page. */
  onMount?: (selection: Selection, root: HTMLElement) => void;
}

/** Asks several questions, and builds its result from all of the answers. */
export function Selector(props: SelectorProps): JSX.Element {
  // eslint-disable-next-line solid/components-return-once, solid/reactivity -- The server renders once.
  if (import.meta.env.SSR && isOutsideSolid(Selector)) return sourceNode(props.selector);

  let root!: HTMLDivElement;
  let results: HTMLElement | undefined;
  const labels = createMemo(() => ({ ...SELECTOR_LABELS, ...props.labels }));
  const selection = createSelection(props, () => root);
  const feedback = createFeedback(selection, labels, {
    root: () => root,
    resultText: () => results?.innerText,
  });

  onMount(() => props.onMount?.(selection, root));

  function answer(question: Question, value: string[]): void {
    selection.set(question, value);
    // In the wizard view, an answer counts only once the reader continues.
    if (!selection.isWizard()) selection.share(question);
    feedback.onAnswer(question);
  }

  function goOn(): void {
    const question = selection.current();
    if (!question) return;
    if (selection.problem(question) || selection.waiting().includes(question)) {
      selection.edit(question);
      return feedback.onAnswer(question);
    }
    selection.confirm(question);
    selection.share(question);
    feedback.onStep(question);
  }

  function goBack(index: number): void {
    selection.backTo(index);
    feedback.onStep();
  }

  return (
    <div
      ref={root}
      class="wf-selector"
      data-wayfinder="selector"
      data-view={props.view ?? 'form'}
      data-url-id={props.url === false ? undefined : props.selector.id}
      data-static={props.page?.isStatic ? '' : undefined}
    >
      <Show when={props.selector.title}>
        <p class="wf-selector-title" data-part="title">
          <InlineText text={props.selector.title ?? ''} />
        </p>
      </Show>
      <div class="wf-if-live not-content" data-pagefind-ignore="">
        <Show when={selection.isWizard()}>
          <Trail selection={selection} labels={labels()} onSelect={goBack} />
        </Show>
        <div class="wf-fields">
          <For each={props.selector.questions}>
            {(question) => (
              <Field
                question={question}
                selection={selection}
                labels={labels()}
                onAnswer={(value) => answer(question, value)}
                onEnter={goOn}
              />
            )}
          </For>
        </div>
      </div>
      <QuestionList selector={props.selector} labels={labels()} />
      <Results
        ref={(element) => (results = element)}
        selection={selection}
        labels={labels()}
        parts={props.page?.parts ?? props.selector.parts}
      />
      <Show when={selection.isWizard()}>
        <WizardButtons selection={selection} labels={labels()} onContinue={goOn} onBack={goBack} />
      </Show>
      <p class="wf-status wf-sr-only" aria-live="polite">
        {feedback.announcement()}
      </p>
      <EmbeddedMetadata model={props.selector} />
    </div>
  );
}
