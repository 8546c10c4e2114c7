import { createUniqueId, type JSX } from 'solid-js';
import { answerLabel } from '../../features/tree/labels.ts';
import { titleOf, type Step, type Tree } from '../../features/tree/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import type { NodeContent } from './content.ts';
import { Detail } from './Detail.tsx';
import { label, type WithLabels } from './labels.ts';
import { branchKey } from './map-path.ts';
import { nodeText } from './node-text.tsx';
import { ResultDetails } from './ResultDetails.tsx';

export interface TreeMapProps extends WithLabels {
  tree: Tree;
  /** Beside a wizard, each node is a link that leads the wizard there. */
  hasWizard?: boolean;
  contents: Map<number, NodeContent>;
}

/** The whole tree as nested lists, with a line for each answer. It does not react: give it a key. */
export function TreeMap(props: TreeMapProps): JSX.Element {
  // eslint-disable-next-line solid/reactivity -- see above.
  const [{ id, nodes, indentWidth }, { hasWizard, contents }] = [props.tree, props];
  const anchor = `wf-${id.replace(/\W/g, '')}-${createUniqueId()}-`;
  // Rendered HTML is in the page once, and a wizard's cards have it.
  const hasDetails = !hasWizard || contents.size === 0;

  // Each node is drawn in full under the first answer that leads to it, and referred to elsewhere.
  const homes = new Map<number, string>([[0, '']]);
  (function place(index: number) {
    const node = nodes[index] as Step;
    if (node.kind === 'result') return;
    node.options.forEach(({ next }, option) => {
      if (homes.has(next)) return;
      homes.set(next, branchKey(index, option));
      place(next);
    });
  })(0);

  // Children are given as one array, as Solid would put two comments around each of several.
  function box(node: Step, index: number, isHome: boolean): JSX.Element {
    const [title, result] = [titleOf(node), node.kind === 'result' ? node : undefined];
    const hasLink = JSON.stringify(title).includes('"href":');
    return (
      <div
        class={result ? 'wf-box wf-result' : 'wf-box'}
        id={isHome ? anchor + index : undefined}
        data-sentiment={result?.sentiment}
        data-pagefind-ignore={isHome ? undefined : ''}
      >
        {[
          result?.sentiment && <p class="wf-sentiment">{label(props, result.sentiment)}</p>,
          hasWizard ? (
            <a class="wf-box-title" href={`#${anchor}${index}`}>
              <InlineText text={title} noLinks />
            </a>
          ) : (
            <Detail class="wf-box-title" text={title} />
          ),
          isHome && hasDetails && (
            <div class="wf-details">
              {[
                hasWizard && hasLink && <Detail text={title} />,
                nodeText(node, contents.get(index), !!result),
                result && <ResultDetails result={result} labels={props.labels} />,
              ]}
            </div>
          ),
        ]}
      </div>
    );
  }

  function draw(index: number, branch: string, isRetry?: boolean): JSX.Element {
    const node = nodes[index] as Step;
    const isHome = homes.get(index) === branch;
    if (node.kind === 'result') return box(node, index, isHome);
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
    return [
      box(node, index, true),
      <ul>
        {/* eslint-disable-next-line solid/prefer-for -- it is drawn once. */}
        {node.options.map((answer, option) => (
          <li data-branch={branchKey(index, option)}>
            {[
              <div class="wf-branch">
                {[
                  <Detail class="wf-branch-label" text={answerLabel(answer, props.labels)} />,
                  <Detail
                    class="wf-muted wf-details"
                    text={hasDetails ? answer.hint : undefined}
                  />,
                ]}
              </div>,
              draw(answer.next, branchKey(index, option), answer.retry),
            ]}
          </li>
        ))}
      </ul>,
    ];
  }

  return (
    <>
      {hasDetails && (
        <label class="wf-details-toggle" data-pagefind-ignore="">
          <input type="checkbox" /> {label(props, 'showDetails')}
        </label>
      )}
      <ul aria-label={label(props, 'map')} data-indent={digitsOf(indentWidth)}>
        <li>{draw(0, '')}</li>
      </ul>
    </>
  );
}

/** 124 as "100 20 4", from which the stylesheet adds it up. A `style` attribute would break under a CSP. */
const digitsOf = (width: number) =>
  [100, 10, 1].map((unit) => (Math.floor(width / unit) % 10) * unit).join(' ');
