import { Show, type JSX } from 'solid-js';
import { DRAWING_LABELS } from '../../features/tree/labels.ts';
import { treeToSvg } from '../../features/tree/to-svg.ts';
import { Drawing } from '../shared/Drawing.tsx';
import type { TreeContent } from './static-content.tsx';
import { TreeMap } from './TreeMap.tsx';

/** The map or, in the `svg` view, a drawing that has the map as its text version. */
export function TreeDrawing(props: { content: TreeContent }): JSX.Element {
  function svg(): string {
    const { tree, labels, blockText } = props.content;
    const base = import.meta.env.BASE_URL;
    // The tree's header already shows the introduction.
    return treeToSvg({ ...tree, intro: undefined }, { inline: true, base, labels, blockText });
  }
  return (
    <Show when={props.content.view === 'svg'} fallback={<TreeMap content={props.content} />}>
      <Drawing svg={svg()} summary={props.content.labels.textVersion ?? DRAWING_LABELS.textVersion}>
        <TreeMap content={props.content} />
      </Drawing>
    </Show>
  );
}
