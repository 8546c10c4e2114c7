import type { Report } from '../../core/diagnostic.ts';
import { LIMITS } from '../../core/limits.ts';
import { createLocator } from '../../core/position.ts';
import type { Source } from './inputs.ts';

/** Whether a source is within the limit of nesting, past which the engine would only time out. */
export function checkNesting({ text, origin }: Source, report: Report): boolean {
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth = Math.max(0, depth + (brace === '{' ? 1 : -1));
    if (depth <= LIMITS.depth) continue;
    const message = `Braces nest more than ${LIMITS.depth} deep here, which is the limit.`;
    const hint = 'Close the braces above, or flatten the diagram.';
    report.error(createLocator(text, origin)(index), 'too-deep', message, hint);
    return false;
  }
  return true;
}
