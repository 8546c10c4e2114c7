import { For, Show, type Component, type JSX, type ParentComponent } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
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
import { CardHeading, htmlOf, Line, NodeText, Prose, ResultAdvice, Verdict } from './NodeText.tsx';
import { linkPinsToHeadings, WithEmptyAnswers } from './server-links.ts';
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

const Unhydrated: ParentComponent = isServer
  ? (props) => (
      <NoHydration>
        <WithEmptyAnswers>{props.children}</WithEmptyAnswers>
      </NoHydration>
    )
  : NoHydration;

/**
 * The browser keeps the server's HTML for a static component and does not hydrate it. The component
 * follows its props by being drawn again when `content` is a new object.
 */
const asStatic =
  <Props extends { content: TreeContent }>(Content: Component<Props>): Component<Props> =>
  (props) => (
    <Show when={props.content} keyed>
      <Unhydrated>
        <Content {...props} />
      </Unhydrated>
    </Show>
  );

// Only the server draws the page's own Markdown, a list for readers without JavaScript, or an SVG.
const Heading = isServer ? PageHeading : NodeHeading;
const Answers = isServer ? DocumentAnswers : AnswerWords;
const WholeTree = isServer ? TreeDrawing : TreeMap;

/** The code for all that no answer changes in a tree. */
export const staticContent = {
  toTree,
  resultsBehindLinks,
  Header: /* @__PURE__ */ asStatic(Header),
  CardTop: /* @__PURE__ */ asStatic(CardTop),
  CardBottom: /* @__PURE__ */ asStatic(CardBottom),
  Map: /* @__PURE__ */ asStatic(WholeTree),
  MapView: /* @__PURE__ */ asStatic(MapView),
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

/** The map in place of a wizard. */
function MapView(props: { content: TreeContent }): JSX.Element {
  return (
    <div class="wf-map" data-part="map" data-state="open">
      <WholeTree content={props.content} />
    </div>
  );
}

function CardTop(props: CardContentProps): JSX.Element {
  return (
    <>
      {props.node.kind === 'result' && (
        <Verdict sentiment={props.node.sentiment} labels={props.content.labels} />
      )}
      <Heading {...props} />
      <NodeText node={props.node} html={htmlOf(props.content, props.node)} />
      {props.node.kind === 'question' && (
        <Answers content={props.content} node={props.node} anchor={props.anchor} />
      )}
    </>
  );
}

function NodeHeading(props: CardContentProps): JSX.Element {
  return <CardHeading text={titleOf(props.node)} id={headingId(props.anchor, props.node)} />;
}

/** A tree in Markdown has the page's own headings. */
function PageHeading(props: CardContentProps): JSX.Element {
  // Starlight puts a link beside each heading, whose text would be read out with every question.
  const withoutLink = (html: string) => /<h(\d)[^]*<\/h\1>/.exec(html)?.[0] ?? html;
  return (
    <Show when={htmlOf(props.content, props.node)('heading')} fallback={<NodeHeading {...props} />}>
      {/* eslint-disable-next-line solid/no-innerhtml -- the site's own Markdown processor made it. */}
      {(html) => <div class="wf-heading" tabindex="-1" innerHTML={withoutLink(html())} />}
    </Show>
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

type AnswersProps = CardContentProps & { node: Question };

/** A question's answers as text, which waiting cards and print have in place of buttons. */
function DocumentAnswers(props: AnswersProps): JSX.Element {
  return (
    <Show when={props.content.isDocument} fallback={<AnswerWords {...props} />}>
      <Show when={htmlOf(props.content, props.node)('list')}>
        {(list) => (
          <Body class="wf-answers" html={linkPinsToHeadings(list(), props.content, props.node)} />
        )}
      </Show>
      <AnswerList {...props} />
    </Show>
  );
}

/** A question's answers for search and Find, in a tree whose map is what is printed. */
function AnswerWords(props: AnswersProps): JSX.Element {
  const wordsOf = (answer: Answer) =>
    `${plainText(answerLabel(answer, props.content.labels))} ${plainText(answer.hint ?? '')}`.trim();
  return <p class="wf-answers">{props.node.options.map(wordsOf).join(' · ')}</p>;
}

/**
 * A question's answers for search, Find, print and readers without JavaScript. A tree in Markdown
 * has the list that its author wrote, so there this one is only printed.
 */
function AnswerList(props: AnswersProps): JSX.Element {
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
