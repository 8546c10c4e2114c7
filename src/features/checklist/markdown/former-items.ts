import { Report } from '../../../core/diagnostic.ts';
import type { Draft } from '../draft.ts';
import { addText } from './item-text.ts';
import type { Line } from './lines.ts';
import { BOX, BULLET, HEADING, NESTING, RULE } from './syntax.ts';

/**
 * The items as the first release read them. It joined paragraphs, bold lines, lettered items and
 * trailing comments to an item's text, and readers' progress is stored under the resulting keys.
 * Lines that it refused are skipped.
 */
export function readFormerItems(lines: Iterable<Line>): Draft[] {
  const unreported = new Report();
  const roots: Draft[] = [];
  const open: { indent: number; draft: Draft }[] = [];
  for (const { kind, written, indent, at, followsBlank } of lines) {
    const bullet = kind === 'task' ? BULLET.exec(written)?.[0] : undefined;
    const isText =
      kind === 'comment' ? written.startsWith('{/*') : kind === 'text' && !HEADING.test(written);
    if (bullet) {
      open.length = open.findLastIndex((each) => indent >= each.indent + NESTING) + 1;
      const draft: Draft = { at, text: '', done: false, children: [] };
      addText(draft, written.slice(bullet.length).replace(BOX, ''), at, unreported);
      (open.at(-1)?.draft.children ?? roots).push(draft);
      open.push({ indent, draft });
    } else if (kind === 'task' || isText) {
      const owner = open.findLast((each) => !followsBlank || indent > each.indent);
      if (owner && !RULE.test(written)) addText(owner.draft, written, at, unreported);
    }
  }
  return roots;
}
