import { createMemo, Show, type JSX } from 'solid-js';
import type { ChecklistItem, ChecklistSection } from '../../features/checklist/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import type { ListContext } from './context.ts';
import { label } from './labels.ts';
import { countStates } from './states.ts';

// Solid's `Dynamic` would add a tenth to the script of every island on the site.
const HEADINGS: ((id: string | undefined, title: JSX.Element) => JSX.Element)[] = [
  (id, title) => <p id={id}>{title}</p>,
  (id, title) => <h1 id={id}>{title}</h1>,
  (id, title) => <h2 id={id}>{title}</h2>,
  (id, title) => <h3 id={id}>{title}</h3>,
  (id, title) => <h4 id={id}>{title}</h4>,
  (id, title) => <h5 id={id}>{title}</h5>,
  (id, title) => <h6 id={id}>{title}</h6>,
];

interface SectionHeadingProps {
  section: ChecklistSection;
  /** Those of the whole list. */
  items: ChecklistItem[];
  list: ListContext;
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
      {HEADINGS[props.section.depth ?? 0]?.(
        props.section.id,
        <InlineText text={props.section.title} />,
      )}
      <Show when={props.section.count}>
        <span data-part="count" data-state={state()}>
          <span class="wf-sr-only">{`${label(props.list, 'done')} `}</span>
          {`${counts().G}/${counts().total}`}
        </span>
      </Show>
    </div>
  );
}
