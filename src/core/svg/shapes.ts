import type { IconName, Ink } from './figure.ts';
import { cornerOf, ICON_SIZE, type Layout } from './layout.ts';
import { element, round } from './xml.ts';

const CIRCLE = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0';

/** The icons are on a grid of 24, like the stylesheet's icons. */
const ICONS: Record<IconName, [ink: Ink, path: string]> = {
  file: ['muted', 'M14 3H6v18h13V8zv5h5'],
  folder: ['link', 'M3 5h6l2 3h10v11H3z'],
  positive: ['positive', `${CIRCLE}m5 .5 3 3 5-6`],
  negative: ['negative', `${CIRCLE}m6-3 6 6m0-6-6 6`],
  indeterminate: ['indeterminate', 'M12 4 2.5 20h19zm0 6v4m0 3v0'],
};

const DOTS = '1 4';

/** All but the text. */
export function drawShapes(layout: Layout, isRtl: boolean): string {
  const mirror = (x: number, width: number) => (isRtl ? layout.width - x - width : x);
  const turn = isRtl ? -1 : 1;
  const connectors = layout.connectors.map((connector) => {
    const { x, y, width, height, dotted } = connector;
    const corner = round(cornerOf(connector));
    const bend = `q0 ${corner} ${corner * turn} ${corner}`;
    const d = `M${round(mirror(x, 0))} ${round(y)}v${round(height - corner)}${bend}h${round((width - corner) * turn)}`;
    return element('path', {
      d,
      'stroke-dasharray': dotted && DOTS,
      'stroke-width': dotted && 1.5,
    });
  });

  const boxes = layout.boxes.map(({ x, y, width, height, ink, shape }) =>
    element('rect', {
      class: `wf-ink-${ink}`,
      ...{ x: mirror(x, width), y, width, height, rx: shape === 'label' ? 12 : 6 },
      fill: shape === 'box' && 'currentColor',
      'stroke-dasharray': shape === 'dotted' && '4 4',
    }),
  );

  const icons = layout.icons.map(({ x, y, name }) =>
    element('path', {
      class: `wf-ink-${ICONS[name][0]}`,
      'data-icon': name,
      d: ICONS[name][1],
      transform: `translate(${round(mirror(x, ICON_SIZE))} ${y}) scale(${(ICON_SIZE / 24).toFixed(3)})`,
      'stroke-width': 2,
    }),
  );

  const pen = {
    fill: 'none',
    'fill-opacity': 0.1,
    stroke: 'currentColor',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const lines = element('g', { class: 'wf-ink-connector' }, connectors.join(''));
  return element('g', pen, lines + boxes.join('') + icons.join(''));
}
