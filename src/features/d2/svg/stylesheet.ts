import { DomUtils, parseDocument } from 'htmlparser2';
import type { FenceContext } from '../../../core/fence.ts';
import type { InlinePicture } from '../model.ts';
import { pageCss, type Drawing } from './drawing.ts';

const FONT_URL = /url\("data:application\/font-woff;base64,([\w+/=]*)"\)/g;

const unescapeHtml = (text: string) => DomUtils.textContent(parseDocument(text));

/**
 * An inline picture for a page with a Content Security Policy, which refuses `<style>` elements and
 * `style` attributes. Hashes would not do: a streamed page sends its policy before its content.
 */
export function toInlineWithStylesheet(
  drawing: Drawing,
  addAsset: NonNullable<FenceContext['addAsset']>,
): InlinePicture {
  const { scope, body, links } = drawing;
  const styles = new Map<string, number>();
  // `body` is our own output, in which a quote can only delimit an attribute.
  const markup = body.replace(/ style="([^"]*)"/g, (_, style: string) => {
    if (!styles.has(style)) styles.set(style, styles.size);
    return ` data-style="${styles.get(style)}"`;
  });
  // The id makes a rule win as the attribute did. With `!important`, it would also stop animations.
  const rules = [...styles].map(
    ([style, n]) => `.${scope} [data-style="${n}"]:not(#_){${unescapeHtml(style)}}`,
  );

  const fonts: string[] = [];
  const css = pageCss(drawing).replace(FONT_URL, (_, data: string) => {
    fonts.push(addAsset('d2.woff', Buffer.from(data, 'base64')));
    return `url("${fonts.at(-1)}")`;
  });
  const stylesheet = { url: addAsset('d2.css', css + rules.join('')), fonts };
  return { markup, scope, hasLinks: links.length > 0, stylesheet };
}
