import type { Position } from '../../../core/diagnostic.ts';
import type { FenceContext } from '../../../core/fence.ts';
import { parseInline } from '../../../core/parse-inline.ts';
import type { Selector } from '../model.ts';
import { renderBodies } from './bodies.ts';
import { linesOf } from './code-fences.ts';
import { StandIns } from './stand-ins.ts';

/** Renders a fence's results. A command has no Markdown processor, so there it only checks their links. */
export async function compileBodies(
  selector: Selector,
  origin: Position,
  context: FenceContext,
): Promise<Selector['parts']> {
  const { renderMarkdown, report } = context;
  const standIns = new StandIns(selector);
  const parts =
    renderMarkdown &&
    (await renderBodies(selector, (markdown, at = origin) => renderMarkdown(markdown, at)));
  for (const { body } of parts ? [] : selector.results)
    checkLinks(standIns.hide(body.markdown), body.at ?? origin, context);
  // A message about a link or an image must quote it as the author wrote it.
  for (const problem of report.diagnostics) problem.message = standIns.restore(problem.message);
  return parts;
}

/** Reports the broken links and wikilinks of block Markdown that is not being rendered. */
function checkLinks(markdown: string, at: Position, context: FenceContext): void {
  linesOf(markdown).forEach(({ text, isCode }, index) => {
    if (isCode || !text.includes('[')) return;
    // Inline Markdown has no images, and would take one for a link.
    parseInline(text.replace(/!\[+/g, ''), { ...at, line: at.line + index }, context);
  });
}
