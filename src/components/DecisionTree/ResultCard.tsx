import type { JSX } from 'solid-js';
import type { Result, ResultNode } from '../../features/tree/model.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { InlineText } from '../shared/InlineText.tsx';
import { toResult } from './flatten.ts';
import { label, type WithLabels } from './labels.ts';
import { ResultDetails } from './ResultDetails.tsx';

export interface ResultCardProps extends WithLabels {
  /** A result of a tree, or a bare result node. */
  node: Result | ResultNode;
}

/** Where the answers led. */
export function ResultCard(props: ResultCardProps): JSX.Element {
  return (
    <div class="wf-card wf-result" data-part="result" data-sentiment={props.node.sentiment}>
      <p class="wf-sentiment">{label(props, props.node.sentiment ?? 'result')}</p>
      <p class="wf-heading" tabindex="-1">
        <InlineText text={props.node.heading} />
      </p>
      <ResultDetails result={toResult(props.node)} labels={props.labels}>
        <CopyButton text={props.node.path ?? ''} labels={props.labels} />
      </ResultDetails>
    </div>
  );
}
