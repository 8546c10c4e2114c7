import { For, Show, type JSX } from 'solid-js';
import { answerLabel } from '../../features/tree/labels.ts';
import type { Question } from '../../features/tree/model.ts';
import { Body } from '../shared/Body.tsx';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import type { NodeContent } from './content.ts';
import type { WithLabels } from './labels.ts';

interface AnswerLinksProps extends WithLabels {
  node: Question;
  content: NodeContent;
  /** The start of each card's id. */
  anchor: string;
}

/** A question's answers as a list of links, which is shown without JavaScript and in print. */
export function AnswerLinks(props: AnswerLinksProps): JSX.Element {
  return (
    <Show
      when={!props.content.isMarkdown}
      fallback={<Body class="wf-answers" html={props.content.html('list')} />}
    >
      <div class="wf-body wf-answers">
        <ul>
          <For each={props.node.options}>
            {(answer) => (
              <li>
                <Link href={answer.href ?? `#${props.anchor}${answer.next}`}>
                  <InlineText text={answerLabel(answer, props.labels)} noLinks />
                </Link>{' '}
                <InlineText text={answer.hint ?? ''} />
              </li>
            )}
          </For>
        </ul>
      </div>
    </Show>
  );
}
