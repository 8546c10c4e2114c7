import { For, type JSX } from 'solid-js';
import { plainText, type Inline } from '../../core/inline.ts';
import { answerLabel } from '../../features/tree/labels.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Detail } from './Detail.tsx';
import type { WithLabels } from './labels.ts';
import { OptionButton } from './OptionButton.tsx';

export interface QuestionCardProps extends WithLabels {
  /** A question of a tree, or a bare question node. */
  node: {
    question: Inline;
    why?: Inline;
    options: readonly { id?: string; label: Inline; hint?: Inline; href?: string }[];
  };
  onSelect?: (option: number) => void;
}

/** A question, why it is asked, and a button for each answer. */
export function QuestionCard(props: QuestionCardProps): JSX.Element {
  return (
    <div
      class="wf-card"
      data-part="question"
      data-step={props.node.options.length === 1 ? '' : undefined}
    >
      <p class="wf-heading" tabindex="-1">
        <InlineText text={props.node.question} />
      </p>
      <Detail class="wf-muted" text={props.node.why} />
      <div class="wf-options" role="group" aria-label={plainText(props.node.question)}>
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
    </div>
  );
}
