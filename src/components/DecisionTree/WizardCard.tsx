import type { JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import { label } from '../../features/tree/labels.ts';
import type { Step } from '../../features/tree/model.ts';
import { CopyButton } from '../CopyButton/CopyButton.tsx';
import { Options, ResultPath } from './CardControls.tsx';
import type { StaticContent, TreeContent } from './static-content.tsx';

interface WizardCardProps {
  content: TreeContent;
  static: StaticContent | undefined;
  node: Step;
  /** The start of the id of the card's heading. */
  anchor: string;
  isCurrent: boolean;
  /** Whether Find, site search and print pass over the card. */
  isUnlisted: boolean;
  /** What "Copy my answers" copies. */
  answers: string;
  onSelect: (option: number) => void;
}

/**
 * A question or a result in the wizard. Every card stays in the page: Find and site search have to
 * reach its text, and rendered Markdown may hold components that have a state of their own.
 */
export function WizardCard(props: WizardCardProps): JSX.Element {
  return (
    <Hideable
      node={props.node.id}
      hidden={props.isCurrent ? undefined : props.isUnlisted ? '' : 'until-found'}
    >
      <div
        class={props.node.kind === 'result' ? 'wf-card wf-result' : 'wf-card'}
        data-part={props.isCurrent ? props.node.kind : undefined}
        data-step={props.node.kind === 'question' && !props.node.options[1] ? '' : undefined}
        data-sentiment={props.node.kind === 'result' ? props.node.sentiment : undefined}
        data-pagefind-ignore={props.isUnlisted ? '' : undefined}
      >
        <NoHydration>
          {props.static && (
            <props.static.CardTop content={props.content} node={props.node} anchor={props.anchor} />
          )}
        </NoHydration>
        {props.node.kind === 'question'
          ? props.isCurrent && (
              <Options node={props.node} labels={props.content.labels} onSelect={props.onSelect} />
            )
          : props.node.path && <ResultPath path={props.node.path} labels={props.content.labels} />}
        <NoHydration>
          {props.static && <props.static.CardBottom content={props.content} node={props.node} />}
        </NoHydration>
        {props.isCurrent && props.node.kind === 'result' && (
          <CopyButton
            text={props.answers}
            labels={{ ...props.content.labels, copy: label(props.content, 'copyAnswers') }}
          />
        )}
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
