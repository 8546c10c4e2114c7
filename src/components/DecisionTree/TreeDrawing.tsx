import type { JSX } from 'solid-js';
import { DRAWING_LABELS } from '../../features/tree/labels.ts';
import type { Tree } from '../../features/tree/model.ts';
import { treeToSvg, type TreeSvgOptions } from '../../features/tree/to-svg.ts';
import { Drawing } from '../shared/Drawing.tsx';
import type { WithLabels } from './labels.ts';
import { TreeMap } from './TreeMap.tsx';

/** The whole tree as an SVG, with the map as its text version. */
export function TreeDrawing(
  props: WithLabels & Pick<TreeSvgOptions, 'blockText'> & { tree: Tree },
): JSX.Element {
  const base = import.meta.env.BASE_URL;
  return (
    <Drawing
      svg={treeToSvg(props.tree, {
        inline: true,
        base,
        labels: props.labels,
        blockText: props.blockText,
      })}
      summary={props.labels?.textVersion ?? DRAWING_LABELS.textVersion}
    >
      <TreeMap tree={props.tree} labels={props.labels} />
    </Drawing>
  );
}
