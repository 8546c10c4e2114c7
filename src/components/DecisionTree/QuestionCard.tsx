import type { JSX } from 'solid-js';
import type { WithLabels } from '../../features/tree/labels.ts';
import type { Block } from '../../features/tree/model.ts';
import { Options, type QuestionFields } from './CardControls.tsx';
import { createFocusKeeper } from './create-focus-keeper.ts';
import { CardHeading, NodeText, Prose, type TextFields } from './NodeText.tsx';

export interface QuestionCardProps extends WithLabels {
  /** A question of a tree, or a bare question node. */
  node: QuestionFields & TextFields & { note?: Block };
  onSelect?: (option: number) => void;
}

/** A question, why it is asked, and a button for each answer. */
export function QuestionCard(props: QuestionCardProps): JSX.Element {
  let card!: HTMLDivElement;
  createFocusKeeper(
    () => card,
    () => props.node,
  );
  return (
    <div ref={(element) => (card = element)} class="wf-card not-content" data-part="question">
      <CardHeading text={props.node.question} />
      <NodeText node={props.node} />
      <Options node={props.node} labels={props.labels} onSelect={props.onSelect} />
      <Prose block={props.node.note} />
    </div>
  );
}
