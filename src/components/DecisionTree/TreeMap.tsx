import { createMemo, createUniqueId, For, Show, type JSX } from 'solid-js';
import { NoHydration } from 'solid-js/web';
import { destinationName } from '../../features/tree/destination.ts';
import { answerLabel, label } from '../../features/tree/labels.ts';
import { stepAfter, titleOf } from '../../features/tree/model.ts';
import type { Answer, Step, Tree } from '../../features/tree/model.ts';
import { branchKey } from '../../features/tree/path.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import { htmlOf, Line, NodeText, Prose, ResultAdvice, Verdict } from './NodeText.tsx';
import type { TreeContent } from './static-content.tsx';

/**
 * The whole tree as nested lists. Beside a wizard, each node is a link that leads the wizard there.
 *
 * Solid puts two comments around each of an element's children, even if they are never hydrated.
 * Grouping the children in `NoHydration` spares a large map thousands of comments.
 */
export function TreeMap(props: { content: TreeContent }): JSX.Element {
  const uniqueId = createUniqueId();
  const tree = () => props.content.tree;
  const homes = createMemo(() => homesOf(tree()));
  const idOf = (index: number) => `wf-${tree().id.replace(/\W/g, '')}-${uniqueId}-${index}`;
  const hasWizard = () => props.content.view === 'wizard';
  // Rendered HTML is in the page only once, and a wizard's cards have it.
  const hasDetails = () => !hasWizard() || !props.content.isDocument;

  function Box(box: { node: Step; index: number; isHome: boolean }): JSX.Element {
    const result = () => (box.node.kind === 'result' ? box.node : undefined);
    return (
      <div
        class={result() ? 'wf-box wf-result' : 'wf-box'}
        id={box.isHome ? idOf(box.index) : undefined}
        data-sentiment={result()?.sentiment}
        data-pagefind-ignore={box.isHome ? undefined : ''}
      >
        <NoHydration>
          {result()?.sentiment && (
            <Verdict sentiment={result()?.sentiment} labels={props.content.labels} />
          )}
          <Show
            when={hasWizard()}
            fallback={<Line class="wf-box-title" text={titleOf(box.node)} />}
          >
            <a class="wf-box-title" href={`#${idOf(box.index)}`}>
              <InlineText text={titleOf(box.node)} noLinks />
            </a>
          </Show>
          <Show when={box.isHome && hasDetails()}>
            <Details node={box.node} />
          </Show>
        </NoHydration>
      </div>
    );
  }

  function Details(details: { node: Step }): JSX.Element {
    // A title that is a link to the wizard cannot show the links that it holds.
    const hidesLinks = () =>
      hasWizard() && JSON.stringify(titleOf(details.node)).includes('"href":');
    return (
      <div class="wf-details">
        <NoHydration>
          <Line text={hidesLinks() ? titleOf(details.node) : undefined} />
          <NodeText node={details.node} html={htmlOf(props.content, details.node)} />
          {details.node.kind === 'question' ? (
            <Prose html={htmlOf(props.content, details.node)('note')} block={details.node.note} />
          ) : (
            <>
              <Show when={details.node.path}>
                {(path) => (
                  <div class="wf-path">
                    <code dir="ltr">{path()}</code>
                  </div>
                )}
              </Show>
              <ResultAdvice result={details.node} labels={props.content.labels} />
            </>
          )}
        </NoHydration>
      </div>
    );
  }

  function Subtree(subtree: { node: Step; index: number }): JSX.Element {
    return (
      <>
        <Box node={subtree.node} index={subtree.index} isHome />
        {subtree.node.kind === 'question' && (
          <ul>
            <For each={subtree.node.options}>
              {(answer, option) => (
                <li data-branch={branchKey(subtree.index, option())}>
                  <NoHydration>
                    <div class="wf-branch">
                      <NoHydration>
                        <Line
                          class="wf-branch-label"
                          text={answerLabel(answer, props.content.labels)}
                        />
                        <Line
                          class="wf-muted wf-details"
                          text={hasDetails() ? answer.hint : undefined}
                        />
                      </NoHydration>
                    </div>
                    <Destination
                      answer={answer}
                      isHome={homes().get(answer.next) === branchKey(subtree.index, option())}
                    />
                  </NoHydration>
                </li>
              )}
            </For>
          </ul>
        )}
      </>
    );
  }

  function Destination(to: { answer: Answer; isHome: boolean }): JSX.Element {
    const node = () => stepAfter(tree(), to.answer);
    return (
      <>
        {to.answer.href ? (
          <p class="wf-exit">
            <Link href={to.answer.href}>
              <bdi>{destinationName(to.answer.href)}</bdi>
            </Link>
          </p>
        ) : to.isHome ? (
          <Subtree node={node()} index={to.answer.next} />
        ) : node().kind === 'result' ? (
          <Box node={node()} index={to.answer.next} isHome={false} />
        ) : (
          <a
            class="wf-box"
            href={`#${idOf(to.answer.next)}`}
            data-retry={to.answer.retry && ''}
            data-pagefind-ignore=""
          >
            {label(props.content, to.answer.retry ? 'backTo' : 'continueAt')}{' '}
            <InlineText text={titleOf(node())} noLinks />
          </a>
        )}
      </>
    );
  }

  return (
    <>
      <Show when={hasDetails()}>
        <label class="wf-details-toggle" data-pagefind-ignore="">
          <input type="checkbox" /> {label(props.content, 'showDetails')}
        </label>
      </Show>
      <ul aria-label={label(props.content, 'map')} data-indent={digitsOf(tree().indentWidth)}>
        <li>
          <Subtree node={tree().nodes[0]} index={0} />
        </li>
      </ul>
    </>
  );
}

/** For each node, the first branch that leads to it. It is drawn in full there, and only named elsewhere. */
function homesOf({ nodes }: Tree): Map<number, string> {
  const homes = new Map([[0, '']]);
  function visit(index: number): void {
    const node = nodes[index] as Step;
    for (const [option, { next }] of node.kind === 'question' ? node.options.entries() : []) {
      if (homes.has(next)) continue;
      homes.set(next, branchKey(index, option));
      visit(next);
    }
  }
  visit(0);
  return homes;
}

/** 124 as "100 20 4", from which the stylesheet adds it up. A `style` attribute would break under a CSP. */
const digitsOf = (width: number) =>
  [100, 10, 1].map((unit) => (Math.floor(width / unit) % 10) * unit).join(' ');
