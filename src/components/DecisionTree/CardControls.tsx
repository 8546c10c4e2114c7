import { For, type JSX } from 'solid-js';
import { plainText, type Inline } from '../../core/inline.ts';
import { answerLabel, type WithLabels } from '../../features/tree/labels.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { withPageValues } from '../shared/InlineText.tsx';
import { OptionButton } from './OptionButton.tsx';

export interface QuestionFields {
  question: Inline;
  options: readonly { id?: string; label: Inline; hint?: Inline; href?: string }[];
}

interface OptionsProps extends WithLabels {
  node: QuestionFields;
  onSelect?: ((option: number) => void) | undefined;
}

/** A button for each of a question's answers. */
export function Options(props: OptionsProps): JSX.Element {
  return (
    <div
      class="wf-options"
      role="group"
      data-pagefind-ignore=""
      aria-label={withPageValues(plainText(props.node.question))}
    >
      <For each={props.node.options}>
        {(option, index) => (
          <OptionButton
            label={answerLabel(option, props.labels)}
            href={option.href}
            hint={option.hint}
            onSelect={() => props.onSelect?.(index())}
          />
        )}
      </For>
    </div>
  );
}

/** The file that a result names, ready to copy. */
export function ResultPath(props: WithLabels & { path: string }): JSX.Element {
  return (
    <div class="wf-path">
      <code dir="ltr">{props.path}</code>
      <CopyButton text={withPageValues(props.path)} labels={props.labels} />
    </div>
  );
}
