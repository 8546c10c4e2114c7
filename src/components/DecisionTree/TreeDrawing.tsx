import type { JSX } from 'solid-js';
import { DRAWING_LABELS } from '../../features/tree/labels.ts';
import { treeToSvg, type TreeSvgOptions } from '../../features/tree/to-svg.ts';
import { Drawing } from '../shared/Drawing.tsx';
import { TreeMap, type TreeMapProps } from './TreeMap.tsx';

/** The whole tree as an SVG, with the map as its text version. */
export function TreeDrawing(props: TreeMapProps & Pick<TreeSvgOptions, 'blockText'>): JSX.Element {
  const base = import.meta.env.BASE_URL;
  // The introduction stands above the drawing as it does above a wizard.
  const tree = () => ({ ...props.tree, intro: undefined });
  return (
    <Drawing
      svg={treeToSvg(tree(), {
        inline: true,
        base,
        labels: props.labels,
        blockText: props.blockText,
      })}
      summary={props.labels?.textVersion ?? DRAWING_LABELS.textVersion}
    >
      <TreeMap tree={props.tree} labels={props.labels} contents={props.contents} />
    </Drawing>
  );
}
