import { For, Show, type JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import type { Question, Step, Tree } from '../../features/tree/model.ts';
import { AnswerLinks } from './AnswerLinks.tsx';
import type { NodeContent } from './content.ts';
import type { WithLabels } from './labels.ts';
import { QuestionCard } from './QuestionCard.tsx';
import { ResultCard } from './ResultCard.tsx';

interface CardsProps extends WithLabels {
  tree: Tree;
  current: Step;
  contents: Map<number, NodeContent>;
  /** The start of the id of each card that stays in the page. */
  anchor: string;
  onSelect: (option: number) => void;
}

/**
 * The current card. Rendered HTML cannot be made again in the browser, and may hold components with
 * a state of their own, so in a tree that has any, every card stays in the page and waits its turn.
 */
export function Cards(props: CardsProps): JSX.Element {
  function card(node: Step, content?: NodeContent, id?: string): JSX.Element {
    // A result's card takes the same props, and ignores those that are about answers.
    const Card = (node.kind === 'question' ? QuestionCard : ResultCard) as typeof QuestionCard;
    return (
      <Card
        node={node as Question}
        id={id}
        content={content}
        isWaiting={node !== props.current}
        labels={props.labels}
        onSelect={props.onSelect}
      >
        {isServer && content && (
          <NoHydration>
            <AnswerLinks
              node={node as Question}
              content={content}
              anchor={props.anchor}
              labels={props.labels}
            />
          </NoHydration>
        )}
      </Card>
    );
  }
  const passing = () =>
    !props.contents.has(props.tree.nodes.indexOf(props.current)) && props.current;
  return (
    <>
      <For each={[...props.contents]}>
        {([index, content]) => card(props.tree.nodes[index] as Step, content, props.anchor + index)}
      </For>
      <Show when={passing()} keyed>
        {(node) => card(node)}
      </Show>
    </>
  );
}
