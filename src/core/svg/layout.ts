import type { Drawing, Figure, IconName, Ink } from './figure.ts';
import { wrap, type Line } from './wrap.ts';

export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where everything goes, in pixels, for a drawing that reads from left to right. */
export interface Layout {
  width: number;
  height: number;
  boxes: (Frame & { ink: Ink; shape: 'box' | 'dotted' | 'label' })[];
  /** Each runs down from (x, y) and turns into what it leads to. */
  connectors: (Frame & { dotted: boolean })[];
  icons: { x: number; y: number; name: IconName }[];
  /** `y` is the middle of the line. */
  lines: (Line & { x: number; y: number })[];
}

export const ICON_SIZE = 16;
const ICON_ROOM = ICON_SIZE + 6;
const LINE_HEIGHT = 20;
const PARAGRAPH_GAP = 4;
const MARGIN = 4;
const PADDING = { box: [12, 8], label: [10, 2], none: [0, 2] } as const;
const GAP = { box: 10, label: 6, none: 4 };

/**
 * Gives each figure a row of its own, set in from its parent. Connectors run in the room that this
 * leaves, so nothing can cover anything else.
 */
export function layOut({ roots, indent, textWidth }: Drawing): Layout {
  const layout: Layout = {
    width: 0,
    height: MARGIN,
    boxes: [],
    connectors: [],
    icons: [],
    lines: [],
  };

  function addRow(
    { paragraphs, icon }: Pick<Figure, 'paragraphs' | 'icon'>,
    x: number,
    kind: keyof typeof PADDING,
  ): Frame {
    const [padX, padY] = PADDING[kind];
    const top = layout.height;
    let y = top + padY;
    let width = 0;
    if (icon) layout.icons.push({ x: x + padX, y: y + (LINE_HEIGHT - ICON_SIZE) / 2, name: icon });
    paragraphs.forEach((paragraph, index) => {
      const inset = icon && index === 0 ? ICON_ROOM : 0;
      const lines = wrap(paragraph, textWidth - inset);
      if (lines.length > 0 && y > top + padY) y += PARAGRAPH_GAP;
      for (const line of lines) {
        layout.lines.push({ ...line, x: x + padX + inset, y: y + LINE_HEIGHT / 2 });
        width = Math.max(width, inset + Math.ceil(line.width));
        y += LINE_HEIGHT;
      }
    });
    const frame = { x, y: top, width: width + 2 * padX, height: y + padY - top };
    layout.width = Math.max(layout.width, x + frame.width + MARGIN);
    layout.height += frame.height;
    return frame;
  }

  function place(figure: Figure, x: number): void {
    const { label, box, dotted, children } = figure;
    if (label) {
      const frame = addRow({ paragraphs: [label] }, x, 'label');
      layout.boxes.push({ ...frame, ink: 'connector', shape: 'label' });
      layout.height += GAP.label;
    }
    const kind = box ? 'box' : 'none';
    const frame = addRow(figure, x, kind);
    if (box) layout.boxes.push({ ...frame, ink: box, shape: dotted ? 'dotted' : 'box' });

    // Under a box the trunk leaves room for a long elbow; under bare text it hangs from the icon.
    const trunk = x + Math.min(box ? 16 : ICON_SIZE / 2, indent * 0.4);
    let from = layout.height;
    for (const child of children) {
      layout.height += GAP[kind];
      const to = layout.height + PADDING.none[1] + LINE_HEIGHT / 2;
      const end = x + indent - (child.label ? 0 : GAP.none);
      const isDotted = Boolean(child.dotted && !child.label);
      const elbow = { x: trunk, y: from, width: end - trunk, height: to - from };
      layout.connectors.push({ ...elbow, dotted: isDotted });
      from = to - cornerOf(elbow);
      place(child, x + indent);
    }
  }

  for (const root of roots) {
    place(root, MARGIN);
    layout.height += MARGIN;
  }
  return layout;
}

/** The radius of a connector's bend. */
export const cornerOf = ({ width }: Frame): number => Math.min(5, width);
