import { startOf } from '../../../core/position.ts';
import { renderDrawing } from './drawings.ts';
import type { Page, Scope, Site } from './page.ts';
import { renderHiddenLinks, renderProperties } from './properties-table.ts';
import { anchor, render } from './render.ts';

export const scopeOf = (site: Site, page: Page): Scope => ({
  site,
  page,
  outline: page.outline,
  trail: [],
  footnotePrefix: '',
  footnotes: new Set(),
});

/** A page's Markdown, with its callouts still to convert and its deferred text still to settle. */
export function renderBody(scope: Scope): string {
  const { site, page } = scope;
  const text = page.isDrawing ? renderOwnDrawing(scope) : renderText(scope);
  const body = renderProperties(scope) + text.replace(/^\s*\n/, '');
  site.embeddedText += page.embeddedText;
  return [body.trimEnd(), ...page.endnotes].join('\n\n') + renderHiddenLinks(scope);
}

function renderText(scope: Scope): string {
  const { outline } = scope;
  let text = '';
  let { start } = outline.body;
  for (const [end, id] of outline.idsAboveBlocks()) {
    if (end > start) text += render(scope, { start, end });
    text += `\n${anchor(id, 'div')}\n\n`;
    start = end;
  }
  return text + render(scope, { start, end: outline.body.end });
}

function renderOwnDrawing(scope: Scope): string {
  const { note } = scope.outline.scanned;
  const text = { alt: '', title: '', fragment: '', link: () => '' };
  return renderDrawing(scope, {
    ...text,
    file: note,
    at: startOf(note.file),
    embed: true,
    isInline: false,
  });
}
