import type { JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { label } from '../../features/tree/labels.ts';
import type { Step } from '../../features/tree/model.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { Options, ResultPath } from './CardControls.tsx';
import type { StaticContent, TreeContent } from './static-content.tsx';

interface WizardCardProps {
  card: {
    content: TreeContent;
    node: Step;
    /** The start of the id of the card's heading. */
    anchor: string;
    /** Whether Find, site search and print pass over the card. */
    isUnlisted: boolean | undefined;
  };
  Static: StaticContent | undefined;
  isCurrent: boolean;
  /** What "Copy my answers" copies. */
  answers: string;
  onSelect: (option: number) => void;
}

/**
 * A question or a result in the wizard. Every card stays in the page: Find and site search have to
 * reach its text, and rendered Markdown may hold components that have a state of their own.
 */
export function WizardCard(props: WizardCardProps): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- new content gets new cards, so these two never change.
  const { Static, card } = props;
  const { content, node, anchor, isUnlisted } = card;
  const { labels } = content;
  const [question, result] = node.kind === 'question' ? [node] : [undefined, node];
  const sentiment = result?.sentiment;
  // The buttons are made first, so that they hydrate in the same way with and without `Static`.
  const controls = question ? (
    <>{props.isCurrent && <Options node={question} labels={labels} onSelect={props.onSelect} />}</>
  ) : (
    result.path && <ResultPath path={result.path} labels={labels} />
  );
  const copyAnswers = result && (
    <>
      {props.isCurrent && (
        <CopyButton
          text={props.answers}
          labels={{ ...labels, copy: label(content, 'copyAnswers') }}
        />
      )}
    </>
  );
  return (
    <Hideable node={node.id} hidden={props.isCurrent ? undefined : isUnlisted ? '' : 'until-found'}>
      <div
        class={result ? 'wf-card wf-result' : 'wf-card'}
        data-part={props.isCurrent ? node.kind : undefined}
        data-sentiment={sentiment}
        data-pagefind-ignore={isUnlisted ? '' : undefined}
      >
        {Static && <Static.CardTop content={content} node={node} anchor={anchor} />}
        {controls}
        {Static && <Static.CardBottom content={content} node={node} />}
        {copyAnswers}
      </div>
    </Hideable>
  );
}

interface HideableProps {
  node: string;
  hidden: 'until-found' | '' | undefined;
  children: JSX.Element;
}

// On the server, Solid keeps the value of `hidden` only in a spread. In the browser, a spread would
// add a kilobyte to the script.
const Hideable = isServer
  ? (props: HideableProps) => (
      <div data-node={props.node} {...{ 'attr:hidden': props.hidden }}>
        {props.children}
      </div>
    )
  : (props: HideableProps) => (
      <div data-node={props.node} attr:hidden={props.hidden}>
        {props.children}
      </div>
    );
