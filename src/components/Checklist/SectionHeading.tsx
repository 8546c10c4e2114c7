import { createMemo, Show, type JSX, type ParentComponent } from 'solid-js';
import type { ChecklistItem, ChecklistSection } from '../../features/checklist/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { label } from '../../features/checklist/labels.ts';
import { countStates, type ListState } from './list-state.ts';

// Solid's `Dynamic` would add a tenth to the script of every island on the site.
const HEADING_AT_DEPTH: ParentComponent<{ id: string | undefined }>[] = [
  (props) => <p id={props.id}>{props.children}</p>,
  (props) => <h1 id={props.id}>{props.children}</h1>,
  (props) => <h2 id={props.id}>{props.children}</h2>,
  (props) => <h3 id={props.id}>{props.children}</h3>,
  (props) => <h4 id={props.id}>{props.children}</h4>,
  (props) => <h5 id={props.id}>{props.children}</h5>,
  (props) => <h6 id={props.id}>{props.children}</h6>,
];

interface SectionHeadingProps {
  section: ChecklistSection;
  /** Every item of the checklist, not only the items of this section. */
  items: ChecklistItem[];
  list: ListState;
}

/** A section's title, and how many of its items are done. */
export function SectionHeading(props: SectionHeadingProps): JSX.Element {
  const counts = createMemo(() => {
    const { start, count } = props.section;
    return countStates(props.items.slice(start, start + count).map(props.list.stateOf));
  });
  const state = () => {
    if (counts().total === 0) return 'skipped';
    return counts().G === counts().total ? 'done' : 'notDone';
  };
  return (
    <div class="wf-section not-content" data-part="section">
      <Show when={HEADING_AT_DEPTH[props.section.depth ?? 0]} keyed>
        {(Heading) => (
          <Heading id={props.section.id}>
            <InlineText text={props.section.title} />
          </Heading>
        )}
      </Show>
      <Show when={props.section.count}>
        <span data-part="count" data-state={state()}>
          <span class="wf-sr-only">{`${label(props.list, 'done')} `}</span>
          {`${counts().G}/${counts().total}`}
        </span>
      </Show>
    </div>
  );
}
