import { escapeHtml } from '../../../core/escape.ts';
import type { Note } from '../engine/job.ts';
import type { InlinePicture } from '../model.ts';

/** A diagram that is safe to show, in the pieces that both of its forms are put together from. */
export interface Drawing {
  width: number;
  height: number;
  /** The class of its root, and the start of each name that a page would otherwise share. */
  scope: string;
  body: string;
  css: string;
  /** The dark theme’s rules, or nothing if there is none. */
  darkCss: string;
  /** As written. Where a link leads may change while the drawing does not. */
  links: string[];
  remoteImages: string[];
  /** What was left out as unsafe. */
  removed: string[];
  notes: Note[];
}

/** Stands for a link's URL in `body`. */
export const linkMark = (scope: string, index: number | string): string => `${scope}-link-${index}`;

/** Stands before each selector of `darkCss`, for the condition on which it applies. */
export const darkMark = (scope: string): string => `${scope}-dark `;

export function withLinks(drawing: Drawing, resolve: (href: string) => string): Drawing {
  const urls = drawing.links.map((href) => escapeHtml(resolve(href)));
  const marks = new RegExp(linkMark(drawing.scope, '(\\d+)'), 'g');
  return { ...drawing, body: drawing.body.replace(marks, (_, n: string) => urls[+n] ?? '') };
}

// Inside `<svg>`, HTML reads a style's entities just as XML does.
const style = (css: string) => `<style>${css.replace(/[<>&]/g, escapeHtml)}</style>`;

export function toFile(drawing: Drawing, scheme: 'light' | 'dark'): string {
  const { width, height, scope, body, css, darkCss } = drawing;
  const dark = scheme === 'dark' ? darkCss.replaceAll(darkMark(scope), '') : '';
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" class="${scope}" ${size}>${style(css + dark)}${body}</svg>\n`;
}

/** The CSS of a drawing that stands in a page, and follows the page's theme. */
export function pageCss({ scope, css, darkCss }: Drawing): string {
  const dark = darkCss.replaceAll(darkMark(scope), `:where([data-theme='dark']) `);
  // Starlight prints in its light colours.
  return css + (dark && `@media screen{${dark}}`);
}

export function toInline(drawing: Drawing): InlinePicture {
  const { scope, body, links } = drawing;
  return { markup: style(pageCss(drawing)) + body, scope, hasLinks: links.length > 0 };
}
