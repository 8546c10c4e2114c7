import type { JSX } from 'solid-js';
import type { Inline, Span } from '../../core/inline.ts';
import { iconOf } from '../../features/hierarchy/icon.ts';
import type { HierarchyItem } from '../../features/hierarchy/model.ts';
import { InlineText } from '../shared/InlineText.tsx';
import { Link } from '../shared/Link.tsx';
import { label, type WithLabels } from './labels.ts';

export interface ItemListProps extends WithLabels {
  items: HierarchyItem[];
  hasIcons: boolean;
  depth?: number | undefined;
  /** The items to mark. */
  matches?: Set<HierarchyItem>;
}

/** A margin would fall on the wrong side of a name that runs against the page's direction. */
const GAP = '\u2002';

/** More siblings than this are split into chunks, which the browser skips when off screen. */
const LONGEST_LIST = 500;
/** `large.css` assumes this size. */
const CHUNK = 100;

const hasLink = (text: Inline | Span = ''): boolean =>
  typeof text !== 'string' && ('href' in text || text.spans.some(hasLink));

/** Items as nested lists. Thousands of them are drawn at once, so no item has state of its own. */
export function ItemList(props: ItemListProps): JSX.Element {
  function drawRow(item: HierarchyItem): JSX.Element {
    const icon = props.hasIcons ? iconOf(item) : undefined;
    const kind = item.ellipsis ? 'omitted' : icon;
    const text = props.matches?.has(item) ? <mark>{item.name}</mark> : item.name;
    const name = item.highlight ? <strong>{text}</strong> : text;
    return (
      <span class="wf-row" data-icon={icon} data-highlight={item.highlight && ''}>
        {kind && <span class="wf-kind" role="img" aria-label={label(props, kind)} />}
        <bdi class="wf-name">{item.link ? <Link href={item.link}>{name}</Link> : name}</bdi>
        {item.description && GAP}
        {item.description && (
          <i class="wf-description" dir="auto">
            <InlineText text={item.description} />
          </i>
        )}
      </span>
    );
  }

  function drawBranch(item: HierarchyItem, children: HierarchyItem[], level: number): JSX.Element {
    // A link inside a summary is hidden from some screen readers, so such a row stands beside it.
    const isLinked = Boolean(item.link) || hasLink(item.description);
    return [
      isLinked && drawRow(item),
      <details open={level <= (props.depth ?? level)}>
        <summary aria-label={isLinked ? item.name : undefined}>
          {!isLinked && drawRow(item)}
        </summary>
        {drawList(children, level + 1)}
      </details>,
    ];
  }

  function drawList(items: HierarchyItem[], level: number): JSX.Element {
    const entries = items.map((item) => (
      <li data-part="item" data-branch={item.children && ''} data-ellipsis={item.ellipsis && ''}>
        {item.children ? drawBranch(item, item.children, level) : drawRow(item)}
      </li>
    ));
    if (items.length <= LONGEST_LIST) return <ul class="wf-items">{entries}</ul>;
    return Array.from({ length: Math.ceil(items.length / CHUNK) }, (_, index) => (
      <ul class="wf-items" data-chunk="">
        {entries.slice(index * CHUNK, (index + 1) * CHUNK)}
      </ul>
    ));
  }

  return <>{drawList(props.items, 1)}</>;
}
