import { For, Show, type JSX } from 'solid-js';
import type { Inline, Span } from '../../core/inline.ts';
import { iconOf } from '../../features/hierarchy/icon.ts';
import type { HierarchyItem } from '../../features/hierarchy/model.ts';
import { chunksOf } from '../shared/chunks.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import { label, type WithLabels } from '../../features/hierarchy/labels.ts';

export interface ItemListProps extends WithLabels {
  items: HierarchyItem[];
  hasIcons: boolean;
  /** How many levels of branches start open. */
  depth: number;
  /** The items to mark. */
  matches?: Set<HierarchyItem>;
}

/** A margin would fall on the wrong side of a name that runs against the page's direction. */
const GAP = '\u2002';

const hasLink = (text: Inline | Span = ''): boolean =>
  typeof text !== 'string' && ('href' in text || text.spans.some(hasLink));

/** Items as nested lists. Each branch is a `<details>`, so the browser keeps track of its folding. */
export function ItemList(props: ItemListProps): JSX.Element {
  return <Level items={props.items} level={1} list={props} />;
}

interface LevelProps {
  items: HierarchyItem[];
  level: number;
  list: ItemListProps;
}

function Level(props: LevelProps): JSX.Element {
  return (
    <For each={chunksOf(props.items)}>
      {(chunk) => (
        <ul class="wf-items" data-chunk={chunk === props.items ? undefined : ''}>
          <For each={chunk}>
            {(item) => (
              <li
                data-part="item"
                data-branch={item.children && ''}
                data-ellipsis={item.ellipsis && ''}
              >
                <Show when={item.children} fallback={<Row item={item} list={props.list} />}>
                  <Branch item={item} level={props.level} list={props.list} />
                </Show>
              </li>
            )}
          </For>
        </ul>
      )}
    </For>
  );
}

interface RowProps {
  item: HierarchyItem;
  list: ItemListProps;
}

function Branch(props: RowProps & { level: number }): JSX.Element {
  // A link inside a summary is hidden from some screen readers, so such a row stands beside it.
  const isLinked = () => Boolean(props.item.link) || hasLink(props.item.description);
  return (
    <>
      <Show when={isLinked()}>
        <Row item={props.item} list={props.list} />
      </Show>
      <details open={props.level <= props.list.depth}>
        <summary aria-label={isLinked() ? props.item.name : undefined}>
          <Show when={!isLinked()}>
            <Row item={props.item} list={props.list} />
          </Show>
        </summary>
        <Level items={props.item.children ?? []} level={props.level + 1} list={props.list} />
      </details>
    </>
  );
}

function Row(props: RowProps): JSX.Element {
  const icon = () => (props.list.hasIcons ? iconOf(props.item) : undefined);
  const text = () =>
    props.list.matches?.has(props.item) ? <mark>{props.item.name}</mark> : props.item.name;
  const name = () => (props.item.highlight ? <strong>{text()}</strong> : text());
  return (
    <span class="wf-row" data-icon={icon()} data-highlight={props.item.highlight && ''}>
      <Show when={props.item.ellipsis ? ('omitted' as const) : icon()}>
        {(kind) => <span class="wf-kind" role="img" aria-label={label(props.list, kind())} />}
      </Show>
      <bdi class="wf-name">
        {props.item.link ? <Link href={props.item.link}>{name()}</Link> : name()}
      </bdi>
      <Show when={props.item.description}>
        {(description) => (
          <>
            {GAP}
            <i class="wf-description" dir="auto">
              <InlineText text={description()} />
            </i>
          </>
        )}
      </Show>
    </span>
  );
}
