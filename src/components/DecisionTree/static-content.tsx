import { For, Show, type JSX } from 'solid-js';
import { isServer } from 'solid-js/web';
import { plainText } from '../../core/inline.ts';
import { destinationName } from '../../features/tree/destination.ts';
import { answerLabel, label, type TreeLabels } from '../../features/tree/labels.ts';
import { stepAfter, titleOf } from '../../features/tree/model.ts';
import type { Answer, Question, Step, Tree } from '../../features/tree/model.ts';
import { INTRO_PART } from '../../features/tree/parts.ts';
import { Body } from '../shared/Body.tsx';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import { toTree } from './flatten.ts';
import { htmlOf, Line, NodeHeading, NodeText, Prose, ResultAdvice } from './NodeText.tsx';
import { TreeDrawing } from './TreeDrawing.tsx';
import { TreeMap } from './TreeMap.tsx';

/** A tree, with all that decides how it is shown. */
export interface TreeContent {
  tree: Tree;
  view: 'wizard' | 'map' | 'svg';
  labels: Partial<TreeLabels>;
  /** Whether the tree has rendered Markdown, and so reads as a document where no button works. */
  isDocument: boolean;
  outline: number[] | undefined;
  blockText: ((markdown: string) => string) | undefined;
}

interface CardContentProps {
  content: TreeContent;
  node: Step;
  /** The start of the id of each heading that is not the page's own. */
  anchor: string;
}

/** The code for all that no answer changes in a tree. What it draws is never hydrated. */
export const staticContent = {
  toTree,
  resultsBehindLinks,
  Header,
  CardTop,
  CardBottom,
  // Only the server draws an SVG.
  Map: isServer ? TreeDrawing : TreeMap,
};

export type StaticContent = typeof staticContent;

/** The indices of the results that only repeat an answer's link to another page. */
function resultsBehindLinks({ nodes }: Tree): Set<number> {
  const answers = nodes.flatMap((node) => (node.kind === 'question' ? node.options : []));
  return new Set(answers.filter(({ href }) => href).map(({ next }) => next));
}

const headingId = (anchor: string, node: Step) => anchor + node.id.replace(/\s/g, '_');

function Header(props: { content: TreeContent }): JSX.Element {
  return (
    <>
      <Line class="wf-box-title" text={props.content.tree.title} />
      <Show when={props.content.tree.intro}>
        {(intro) => <Prose html={props.content.tree.parts?.[INTRO_PART]} block={intro()} />}
      </Show>
    </>
  );
}

function CardTop(props: CardContentProps): JSX.Element {
  const html = () => htmlOf(props.content, props.node);
  return (
    <>
      <NodeHeading
        node={props.node}
        id={headingId(props.anchor, props.node)}
        html={html()('heading')}
        labels={props.content.labels}
      />
      <NodeText node={props.node} html={html()} />
      <Show when={props.node.kind === 'question' && props.node}>
        {(question) => (
          <>
            <Show when={html()('list')}>{(list) => <Body class="wf-answers" html={list()} />}</Show>
            <Show
              when={props.content.isDocument}
              fallback={<AnswerWords content={props.content} node={question()} />}
            >
              <AnswerList content={props.content} node={question()} anchor={props.anchor} />
            </Show>
          </>
        )}
      </Show>
    </>
  );
}

function CardBottom(props: Omit<CardContentProps, 'anchor'>): JSX.Element {
  return (
    <>
      {props.node.kind === 'result' ? (
        <ResultAdvice result={props.node} labels={props.content.labels} />
      ) : (
        <Prose html={htmlOf(props.content, props.node)('note')} block={props.node.note} />
      )}
    </>
  );
}

/** A question's answers for search and Find, in a tree whose map is what is printed. */
function AnswerWords(props: { content: TreeContent; node: Question }): JSX.Element {
  const wordsOf = (answer: Answer) =>
    `${plainText(answerLabel(answer, props.content.labels))} ${plainText(answer.hint ?? '')}`.trim();
  return <p class="wf-answers">{props.node.options.map(wordsOf).join(' · ')}</p>;
}

/**
 * A question's answers for search, Find, print and readers without JavaScript. A tree in Markdown
 * has the list that its author wrote, so there this one is only printed.
 */
function AnswerList(props: CardContentProps & { node: Question }): JSX.Element {
  const next = (answer: Answer) => stepAfter(props.content.tree, answer);
  return (
    <div
      class={props.content.outline ? 'wf-body wf-answers wf-printed' : 'wf-body wf-answers'}
      data-pagefind-ignore={props.content.outline && ''}
    >
      <ul>
        <For each={props.node.options}>
          {(answer) => {
            const text = () => (
              <InlineText text={answerLabel(answer, props.content.labels)} noLinks />
            );
            return (
              <li>
                <Show when={!props.content.outline} fallback={<b>{text()}</b>}>
                  <Link href={answer.href ?? `#${headingId(props.anchor, next(answer))}`}>
                    {text()}
                  </Link>
                </Show>{' '}
                <InlineText text={answer.hint ?? ''} />
                <span class="wf-destination wf-printed" data-pagefind-ignore="">
                  {label(props.content, answer.retry ? 'backTo' : 'continueAt')}{' '}
                  <InlineText
                    text={answer.href ? destinationName(answer.href) : titleOf(next(answer))}
                    noLinks
                  />
                </span>
              </li>
            );
          }}
        </For>
      </ul>
    </div>
  );
}
