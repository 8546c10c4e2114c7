import { z } from 'zod';
import { isTrue, type Fields } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';

const THEMES = [0, 1, 3, 4, 5, 6, 7, 8, 100, 101, 102, 103, 104, 105, 200, 201, 300, 301, 302, 303];

const layout = z.enum(['dagre', 'elk']);
const pad = z.number().int().min(0).max(1000).describe('Give a number of pixels from 0 to 1000.');
const animateInterval = z
  .number()
  .int()
  .min(0)
  .max(3_600_000)
  .describe('Give a whole number of milliseconds, such as 1200, or 0 for no animation.');

/** The site's options under `d2`. */
export const d2OptionsSchema = z.strictObject({
  /** The number of a D2 theme. */
  theme: z.literal(THEMES).default(0),
  /** The theme in dark mode, or `false` to use `theme` in both. */
  darkTheme: z.literal([...THEMES, false]).default(200),
  /** The layout engine. */
  layout: layout.default('dagre'),
  /** Gives the diagram a hand-drawn look. */
  sketch: z.boolean().default(false),
  /** The space around a diagram, in pixels. */
  pad: pad.default(24),
  /** The board to draw, such as `layers.detail`. End it with `.*` to include the boards below it. */
  target: z.string().optional(),
  /** Shows a diagram's boards in turn, each for this many milliseconds. */
  animateInterval: animateInterval.default(0),
  /** Lists tooltips and links below the diagram. */
  appendix: z.boolean().default(false),
  /** Puts the SVG in the page, where its links and tooltips work, rather than in a file. */
  inline: z.boolean().default(false),
  /** TrueType files, by their paths from the project's root. */
  fonts: z
    .strictObject({
      regular: z.string().optional(),
      italic: z.string().optional(),
      bold: z.string().optional(),
      semibold: z.string().optional(),
    })
    .default({}),
  /** The time limit for one diagram, in milliseconds. */
  timeout: z.number().int().positive().max(3_600_000).default(30_000),
});

export type D2Options = z.output<typeof d2OptionsSchema>;

/** The options that decide what the engine draws. */
export type Look = Omit<D2Options, 'inline' | 'fonts' | 'timeout'>;

export const d2Attributes = z.object({
  title: z.string().optional(),
  caption: z.string().optional(),
  width: z
    .string()
    .regex(/^(?!0+(\.0+)?(?![\d.]))\d{1,5}(\.\d+)? ?(px|%)?$/i)
    .describe('Give a width in pixels or percent, such as "400px" or "80%".')
    .optional(),
  theme: z.enum(THEMES.map(String)).optional(),
  darkTheme: z.enum([...THEMES.map(String), 'false']).optional(),
  layout: layout.optional(),
  sketch: z.boolean().optional(),
  pad: pad.optional(),
  target: z.string().optional(),
  animateInterval: animateInterval.optional(),
  appendix: z.boolean().optional(),
  inline: z.boolean().optional(),
});

export type D2Attributes = Fields<typeof d2Attributes>;

/** The drawing options that a fence's attributes set. */
export function lookOf(attributes: D2Attributes): Partial<Look> {
  const { theme, darkTheme, layout, sketch, pad, target, animateInterval, appendix } = attributes;
  return compact({
    theme: theme && Number(theme.value),
    darkTheme: darkTheme && darkTheme.value !== 'false' && Number(darkTheme.value),
    layout: layout?.value,
    sketch: sketch && isTrue(sketch.value),
    pad: pad && Number(pad.value),
    target: target?.value,
    animateInterval: animateInterval && Number(animateInterval.value),
    appendix: appendix && isTrue(appendix.value),
  });
}

/** A valid `width`, as CSS. */
export const cssWidth = (width: string): string =>
  `${parseFloat(width)}${width.endsWith('%') ? '%' : 'px'}`;
