import { drawSvg, type Figure, type SvgOptions } from '../../core/svg/index.ts';
import { iconOf } from './icon.ts';
import { HIERARCHY_LABELS, type HierarchyLabels } from './labels.ts';
import type { Hierarchy, HierarchyItem } from './model.ts';

export interface HierarchySvgOptions extends SvgOptions {
  noIcons?: boolean;
  labels?: Partial<HierarchyLabels>;
}

const INDENT = 24;
const TEXT_WIDTH = 340;
const ROOTS_IN_NAME = 3;

/** Draws a hierarchy: as a file of its own, unless `inline` is set. */
export function hierarchyToSvg(hierarchy: Hierarchy, options: HierarchySvgOptions = {}): string {
  const hasIcons = hierarchy.hierarchyType === 'filesystem' && !options.noIcons;

  const toFigure = (item: HierarchyItem): Figure => ({
    icon: hasIcons ? iconOf(item) : undefined,
    dotted: item.ellipsis,
    paragraphs: [
      [
        {
          text: item.name,
          href: item.link,
          ink: item.highlight ? 'neutral' : item.ellipsis ? 'muted' : 'strong',
          bold: item.highlight ?? false,
          isolated: true,
        },
        { text: item.description ?? '', ink: 'muted', italic: true },
      ],
    ],
    children: item.children?.map(toFigure) ?? [],
  });

  const names = hierarchy.items.map(({ name }) => name);
  if (names.length > ROOTS_IN_NAME) names.splice(ROOTS_IN_NAME, Infinity, '…');
  const title = `${options.labels?.hierarchy ?? HIERARCHY_LABELS.hierarchy}: ${names.join(', ')}`;
  const roots = hierarchy.items.map(toFigure);
  return drawSvg({ title, roots, indent: INDENT, textWidth: TEXT_WIDTH }, options);
}
