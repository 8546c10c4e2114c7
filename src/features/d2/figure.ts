import { quote } from '../../core/diagnostic.ts';
import type { FenceContext, FenceInput, FenceOutput } from '../../core/fence.ts';
import { isTrue } from '../../core/fields.ts';
import { compact } from '../../core/model.ts';
import { parseInline } from '../../core/parse-inline.ts';
import { withBase } from '../../core/url.ts';
import { getDrawing } from './draw.ts';
import type { D2Settings } from './fence.ts';
import { Inputs } from './inputs.ts';
import type { Diagram, FigureProps, FilePicture, InlinePicture } from './model.ts';
import { cssWidth, lookOf, type d2Attributes } from './options.ts';
import { toFile, toInline, withLinks, type Drawing } from './svg/drawing.ts';

/** Turns a fence into all that its `<figure>` shows. */
export async function compileFigure(
  fence: FenceInput<typeof d2Attributes>,
  context: FenceContext,
  settings: D2Settings,
): Promise<FenceOutput<Diagram, FigureProps> | undefined> {
  const { title, caption, width, inline } = fence.attributes;
  const { base, options, root } = settings;
  const model: Diagram = compact({
    type: 'd2',
    version: 1,
    title: title?.value,
    caption: caption && parseInline(caption.value, caption.at, context),
  });
  const inputs = new Inputs(fence, context, root);
  const drawn = await getDrawing(inputs, lookOf(fence.attributes), settings);
  if (!drawn) return undefined;

  const drawing = withLinks(drawn, (href) =>
    withBase(context.resolveLink?.(href, inputs.find(href)) ?? href, base),
  );
  const isInline = inline ? isTrue(inline.value) : options.inline;
  const inPage = isInline ? await placeInPage(drawing, inputs, context, settings) : undefined;
  reportLosses(drawing, inputs, inPage !== undefined);
  const props = compact({
    picture: inPage ?? publish(drawing, context),
    size: { width: drawing.width, height: drawing.height },
    width: width && cssWidth(width.value),
  });
  return { model, props };
}

/** The inline picture, or nothing where a page cannot have one. */
async function placeInPage(
  drawing: Drawing,
  { at, report }: Inputs,
  { addAsset }: FenceContext,
  { hasCsp }: D2Settings,
): Promise<InlinePicture | undefined> {
  if (!hasCsp || !addAsset) return toInline(drawing);
  const { toInlineWithStylesheet } = await import('./svg/stylesheet.ts');
  const picture = toInlineWithStylesheet(drawing, addAsset);
  if (!picture.stylesheet?.url.startsWith('data:')) return picture;
  report.warn(
    at,
    'd2-private-inline',
    'This diagram is shown as an image. With security.csp, an inline diagram needs a stylesheet file, and a private page publishes no files.',
    'Set inline="false", or use the option "private" to say that the page is public.',
  );
  return undefined;
}

// One file with a media query would follow the page's `color-scheme` in some browsers only.
const publish = (drawing: Drawing, { addAsset = () => '' }: FenceContext): FilePicture => ({
  light: addAsset('d2.svg', toFile(drawing, 'light')),
  ...(drawing.darkCss && { dark: addAsset('d2.svg', toFile(drawing, 'dark')) }),
});

/** Warns of what the source asks for and readers will not see. The warning is repeated on every build. */
function reportLosses(drawing: Drawing, inputs: Inputs, isInline: boolean): void {
  const { report } = inputs;
  for (const { message, hint } of drawing.notes) report.warn(inputs.at, 'd2-board', message, hint);
  for (const found of drawing.removed) {
    report.warn(
      inputs.find(found),
      'd2-removed',
      `${quote(found)} is not allowed in a diagram, so it is left out.`,
      'Use only text, images and safe links in labels, and only plain names in classes and colours.',
    );
  }
  for (const url of isInline ? [] : drawing.remoteImages) {
    report.warn(
      inputs.find(url),
      'd2-remote-image',
      `The image ${quote(url)} will not show: it is not fetched, and an SVG file cannot load it.`,
      'Save the image in the project and give its path, or set inline="true".',
    );
  }
}
