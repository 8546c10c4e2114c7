import { For, Show, type JSX } from 'solid-js';
import { plainText, type Inline } from '../../core/inline.ts';
import { answerLabel } from '../../features/tree/labels.ts';
import { CardHeading, type CardProps } from './CardHeading.tsx';
import { nodeText, type NodeFields } from './node-text.tsx';
import { OptionButton } from './OptionButton.tsx';

export interface QuestionCardProps extends CardProps {
  /** A question of a tree, or a bare question node. */
  node: NodeFields & {
    question: Inline;
    options: readonly { id?: string; label: Inline; hint?: Inline; href?: string }[];
  };
  onSelect?: (option: number) => void;
  /** @internal The answers as links, for where no button can work. */
  children?: JSX.Element;
}

/** A question, why it is asked, and a button for each answer. */
export function QuestionCard(props: QuestionCardProps): JSX.Element {
  return (
    <div
      class={props.content ? 'wf-card' : 'wf-card not-content'}
      id={props.id}
      data-part={props.isWaiting ? undefined : 'question'}
      data-step={props.node.options.length === 1 ? '' : undefined}
    >
      <CardHeading text={props.node.question} content={props.content} />
      {nodeText(props.node, props.content, false)}
      <Show when={!props.isWaiting}>
        <div
          class="wf-options"
          role="group"
          data-pagefind-ignore=""
          aria-label={plainText(props.node.question)}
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
      </Show>
      {props.children}
    </div>
  );
}
