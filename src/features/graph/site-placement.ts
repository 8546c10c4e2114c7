import { labelOf } from './labels.ts';
import { LABEL_SIZE, SITE_GRAPH_WIDTH, SITE_LABEL_SIZES, SITE_LINE_HEIGHT } from './model.ts';
import type { PictureSize, SiteNode } from './model.ts';

type Dot = Pick<SiteNode, 'title' | 'href' | 'folder' | 'x' | 'y' | 'radius'>;

/** The room that a dot or a label takes: a box, and a margin around it. */
interface Shape {
  left: number;
  top: number;
  right: number;
  bottom: number;
  margin: number;
}

/** Each size of picture adds labels until it has this many, or they cover this share of it. */
const LABEL_BUDGETS: { size: PictureSize; count: number; share: number }[] = [
  { size: 'small', count: 8, share: 0.14 },
  { size: 'medium', count: 14, share: 0.18 },
  { size: 'large', count: 24, share: 0.22 },
];

/** Where a title wraps, at `LABEL_SIZE`. */
const LABEL_WIDTH = 124;
const MARGIN = 4;
/** Points that turn by this angle cover a spiral evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Moves each dot to the nearest place where neither it nor its label touches an earlier dot or
 * label. The dots come best connected first, so the first ones get the labels and move the least.
 */
export function placeDots(dots: Dot[], height: number): SiteNode[] {
  const taken: Shape[] = [];
  const isFree = (shape: Shape) =>
    isInside(shape, height) && !taken.some((other) => touches(shape, other));
  // The fewer the dots, the more room each one keeps around it.
  const clearance = Math.min(12, 1200 / dots.length);
  let labelledShare = 0;
  let budgets = LABEL_BUDGETS;

  return dots.map((dot, rank) => {
    const { lines, width } = labelOf(dot.title, LABEL_WIDTH);
    const ems = { width: width / LABEL_SIZE, height: lines.length * SITE_LINE_HEIGHT };
    const shareAt = (size: PictureSize) =>
      (ems.width * ems.height * SITE_LABEL_SIZES[size] ** 2) / (SITE_GRAPH_WIDTH * height);
    budgets = budgets.filter(
      ({ size, count, share }) => rank < count && labelledShare + shareAt(size) <= share,
    );
    const labelledFrom = budgets[0]?.size;
    if (labelledFrom) labelledShare += shareAt(labelledFrom);

    for (const point of spiralFrom(dot)) {
      const node = { ...dot, ...point, lines, ...labelSide({ ...dot, ...point }, ems, height) };
      // Among other labels, only a centred label shows plainly which dot it names.
      if (labelledFrom && node.anchor !== 'middle') continue;
      const shapes = [dotShape(node, clearance)];
      if (labelledFrom) shapes.push(labelShape(node, ems, SITE_LABEL_SIZES[labelledFrom]));
      if (!shapes.every(isFree)) continue;
      taken.push(...shapes);
      return { ...node, ...(labelledFrom && { labelledFrom }) };
    }
    // The limits on dots and labels leave room to spare. Even so, no page may go missing.
    budgets = [];
    return { ...dot, lines, ...labelSide(dot, ems, height) };
  });
}

/** Whole-numbered points ever farther from a dot, until the whole picture is covered. */
function* spiralFrom({ x, y }: Dot) {
  for (let step = 0, distance = 0; distance < SITE_GRAPH_WIDTH; distance = 4 * Math.sqrt(++step)) {
    yield {
      x: Math.round(x + Math.cos(step * GOLDEN_ANGLE) * distance),
      y: Math.round(y + Math.sin(step * GOLDEN_ANGLE) * distance),
    };
  }
}

/** A label's size, in ems. */
interface Ems {
  width: number;
  height: number;
}

/** A label is centred below its dot, unless it would then leave the picture at the largest font size. */
function labelSide(
  { x, y, radius }: Dot,
  ems: Ems,
  height: number,
): Pick<SiteNode, 'anchor' | 'isLabelAbove'> {
  const reach = (ems.width * SITE_LABEL_SIZES.small) / 2 + MARGIN;
  return {
    anchor: x < reach ? 'start' : x > SITE_GRAPH_WIDTH - reach ? 'end' : 'middle',
    isLabelAbove: y + radius + ems.height * SITE_LABEL_SIZES.small + MARGIN > height,
  };
}

function dotShape({ x, y, radius }: Dot, clearance: number): Shape {
  return { left: x, top: y, right: x, bottom: y, margin: radius + clearance };
}

function labelShape(node: SiteNode, ems: Ems, fontSize: number): Shape {
  const [width, height] = [ems.width * fontSize, ems.height * fontSize];
  const left = node.x - width / 2;
  const top = node.isLabelAbove ? node.y - node.radius - height : node.y + node.radius;
  return { left, top, right: left + width, bottom: top + height, margin: MARGIN / 2 };
}

function touches(a: Shape, b: Shape): boolean {
  const gapX = Math.max(0, a.left - b.right, b.left - a.right);
  const gapY = Math.max(0, a.top - b.bottom, b.top - a.bottom);
  return gapX ** 2 + gapY ** 2 < (a.margin + b.margin) ** 2;
}

function isInside({ left, top, right, bottom, margin }: Shape, height: number): boolean {
  return Math.min(left, top, SITE_GRAPH_WIDTH - right, height - bottom) >= margin;
}
