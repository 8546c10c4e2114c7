import type { Position } from '../../../core/diagnostic.ts';
import { parseInline, type ParseContext } from '../../../core/parse-inline.ts';

const FENCE = /^[\s>]*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;

/** Reports the broken links and wikilinks of block Markdown that is not being rendered. */
export function checkLinks(markdown: string, at: Position, context: ParseContext): void {
  let openFence: string | undefined;
  markdown.split('\n').forEach((line, index) => {
    const [, marks, info] = FENCE.exec(line) ?? [];
    if (openFence) openFence = marks?.startsWith(openFence) && !info ? undefined : openFence;
    else if (marks) openFence = marks;
    // Inline Markdown has no images, and would take one for a link.
    else if (line.includes('['))
      parseInline(line.replace(/!\[+/g, ''), { ...at, line: at.line + index }, context);
  });
}
