import { Show, type JSX } from 'solid-js';
import type { WithLabels } from '../../features/tree/labels.ts';
import type { Result, ResultNode } from '../../features/tree/model.ts';
import { ResultPath } from './CardControls.tsx';
import { toResult } from './flatten.ts';
import { createFocusKeeper } from './create-focus-keeper.ts';
import { CardHeading, NodeText, ResultAdvice, Verdict } from './NodeText.tsx';

export interface ResultCardProps extends WithLabels {
  /** A result of a tree, or a bare result node. */
  node: Result | ResultNode;
}

/** Where the answers led. */
export function ResultCard(props: ResultCardProps): JSX.Element {
  let card!: HTMLDivElement;
  createFocusKeeper(
    () => card,
    () => props.node,
  );
  return (
    <div
      ref={(element) => (card = element)}
      class="wf-card wf-result not-content"
      data-part="result"
      data-sentiment={props.node.sentiment}
    >
      <Verdict sentiment={props.node.sentiment} labels={props.labels} />
      <CardHeading text={props.node.heading} />
      <NodeText node={props.node} />
      <Show when={props.node.path}>
        {(path) => <ResultPath path={path()} labels={props.labels} />}
      </Show>
      <ResultAdvice result={toResult(props.node)} labels={props.labels} />
    </div>
  );
}
