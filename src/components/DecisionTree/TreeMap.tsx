import { createUniqueId, For, Show, type JSX } from 'solid-js';
import { answerLabel } from '../../features/tree/labels.ts';
import type { Step, Tree } from '../../features/tree/model.ts';
import type { Choice } from '../../features/tree/walk.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Detail } from './Detail.tsx';
import { label, type WithLabels } from './labels.ts';
import { ResultDetails } from './ResultDetails.tsx';

/** The whole tree as nested lists. It draws once and does not react: give it a key. */
export function TreeMap(props: WithLabels & { tree: Tree }): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- see above.
  const { id, nodes, indentWidth } = props.tree;
  const anchor = `wf-${id.replace(/\W/g, '')}-${createUniqueId()}-`;

  // Each node is drawn in full under the first answer that leads to it, and referred to elsewhere.
  const homes = new Map<number, string>([[0, '']]);
  let levels = 1;
  (function place(index: number, level: number) {
    const node = nodes[index] as Step;
    if (node.kind === 'result') return;
    levels = Math.max(levels, level);
    node.options.forEach(({ next }, option) => {
      if (homes.has(next)) return;
      homes.set(next, branchKey(index, option));
      place(next, level + 1);
    });
  })(0, 1);

  function draw(index: number, branch: string, isRetry?: boolean): JSX.Element {
    const node = nodes[index] as Step;
    const isHome = homes.get(index) === branch;
    if (node.kind === 'result') {
      return (
        <div
          class="wf-box wf-result"
          data-sentiment={node.sentiment}
          data-pagefind-ignore={isHome ? undefined : ''}
        >
          <Show when={node.sentiment} keyed>
            {(sentiment) => <p class="wf-sentiment">{label(props, sentiment)}</p>}
          </Show>
          <Detail class="wf-box-title" text={node.heading} />
          <Show when={isHome}>
            <ResultDetails result={node} labels={props.labels} />
          </Show>
        </div>
      );
    }
    if (!isHome) {
      return (
        <a
          class="wf-box"
          href={`#${anchor}${index}`}
          data-retry={isRetry ? '' : undefined}
          data-pagefind-ignore=""
        >
          {label(props, isRetry ? 'backTo' : 'continueAt')}{' '}
          <InlineText text={node.question} noLinks />
        </a>
      );
    }
    return (
      <>
        <div class="wf-box" id={anchor + index}>
          <Detail class="wf-box-title" text={node.question} />
          <Detail class="wf-muted" text={node.why} />
        </div>
        <ul>
          <For each={node.options}>
            {(answer, option) => (
              <li data-branch={branchKey(index, option())}>
                <div class="wf-branch">
                  <Detail class="wf-branch-label" text={answerLabel(answer, props.labels)} />
                  <Detail class="wf-muted" text={answer.hint} />
                </div>
                {draw(answer.next, branchKey(index, option()), answer.retry)}
              </li>
            )}
          </For>
        </ul>
      </>
    );
  }

  return (
    <ul
      aria-label={label(props, 'map')}
      style={{ '--wf-indent-width': `${indentWidth}px`, '--wf-levels': levels }}
    >
      <li>{draw(0, '')}</li>
    </ul>
  );
}

const branchKey = (question: number, option: number) => `${question}.${option}`;

/** Marks the reader's path in the DOM itself, so that a large map never needs hydrating. */
export function markPath(map: Element, tree: Tree, choices: Choice[]): void {
  const taken = choices.map(({ question, answer }) =>
    branchKey(tree.nodes.indexOf(question), question.options.indexOf(answer)),
  );
  for (const branch of map.querySelectorAll<HTMLElement>('[data-branch]')) {
    if (taken.includes(branch.dataset.branch ?? '')) branch.setAttribute('aria-current', 'true');
    else branch.removeAttribute('aria-current');
  }
}
