import type { JSX } from 'solid-js';
import type { Result, ResultNode } from '../../features/tree/model.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { CardHeading, type CardProps } from './CardHeading.tsx';
import { toResult } from './to-result.ts';
import { label } from './labels.ts';
import { nodeText } from './node-text.tsx';
import { ResultDetails } from './ResultDetails.tsx';

export interface ResultCardProps extends CardProps {
  /** A result of a tree, or a bare result node. */
  node: Result | ResultNode;
}

/** Where the answers led. */
export function ResultCard(props: ResultCardProps): JSX.Element {
  return (
    <div
      class={props.content ? 'wf-card wf-result' : 'wf-card wf-result not-content'}
      id={props.id}
      data-part={props.isWaiting ? undefined : 'result'}
      data-sentiment={props.node.sentiment}
    >
      <p class="wf-sentiment" data-pagefind-ignore="">
        {label(props, props.node.sentiment ?? 'result')}
      </p>
      <CardHeading text={props.node.heading} content={props.content} />
      {nodeText(props.node, props.content, true)}
      <ResultDetails result={toResult(props.node)} labels={props.labels}>
        <CopyButton text={props.node.path ?? ''} labels={props.labels} />
      </ResultDetails>
    </div>
  );
}
