import { onCleanup, onMount, type JSX } from 'solid-js';
import { label, type WithLabels } from '../../features/hierarchy/labels.ts';

interface ToolbarProps extends WithLabels {
  /** How many items match, while there is a filter. */
  matches: number | undefined;
  onFilter: (query: string) => void;
  onSetAllOpen: (open: boolean) => void;
}

export function Toolbar(props: ToolbarProps): JSX.Element {
  let input!: HTMLInputElement;
  // The reader may have typed before the script came.
  onMount(() => props.onFilter(input.value));
  // Without the box, the reader would have no way to clear the filter.
  onCleanup(() => props.onFilter(''));

  const status = () =>
    props.matches === undefined
      ? ''
      : label(props, props.matches ? 'matches' : 'noMatches').replace('{n}', `${props.matches}`);

  return (
    <div class="wf-toolbar" data-part="toolbar" data-pagefind-ignore="">
      <div class="wf-filter">
        <input
          ref={input}
          type="search"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-label={label(props, 'filter')}
          placeholder={label(props, 'filter')}
          onInput={() => props.onFilter(input.value)}
          onKeyDown={({ key, isComposing }) => {
            // Not every browser clears a search box by itself.
            if (key === 'Escape' && !isComposing) props.onFilter((input.value = ''));
          }}
        />
        <span role="status">{status()}</span>
      </div>
      <div class="wf-actions">
        <button type="button" class="wf-button wf-expand" onClick={() => props.onSetAllOpen(true)}>
          {label(props, 'expandAll')}
        </button>
        <button
          type="button"
          class="wf-button wf-collapse"
          onClick={() => props.onSetAllOpen(false)}
        >
          {label(props, 'collapseAll')}
        </button>
      </div>
    </div>
  );
}
