import type { JSX } from 'solid-js';
import type { Hierarchy } from '../../features/hierarchy/model.ts';
import { hierarchyToSvg } from '../../features/hierarchy/to-svg.ts';
import { Drawing } from '../shared/Drawing.tsx';
import { ItemList, type ItemListProps } from './ItemList.tsx';
import { label } from './labels.ts';

/** The hierarchy as an SVG, with the list as its text version. */
export function HierarchyDrawing(props: ItemListProps & { hierarchy: Hierarchy }): JSX.Element {
  const svg = () =>
    hierarchyToSvg(props.hierarchy, {
      inline: true,
      base: import.meta.env.BASE_URL,
      noIcons: !props.hasIcons,
      labels: props.labels,
    });
  return (
    <Drawing svg={svg()} summary={label(props, 'textVersion')}>
      <ItemList items={props.items} hasIcons={props.hasIcons} labels={props.labels} />
    </Drawing>
  );
}
