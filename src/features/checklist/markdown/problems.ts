import { quote, type Report } from '../../../core/diagnostic.ts';
import { reportUnclosed, shifted, type Line } from './lines.ts';
import { UNKNOWN_BOX } from './syntax.ts';

export function reportStray({ at, content }: Line, report: Report): void {
  const message = `Expected a task item, but found ${quote(content)}.`;
  report.error(at, 'stray-text', message, 'Start each item with "- [ ] ".');
}

export function reportNoBox({ at, content, bullet }: Line, report: Report): void {
  const found = quote(content.slice(bullet.length));
  report.error(
    shifted(at, bullet.length),
    'missing-checkbox',
    `Expected "[ ]" or "[x]" after the bullet, but found ${found}.`,
    'Write "- [ ] " before the text. To make it a detail of the item above, indent it.',
  );
}

/** Reports a line that would lose its meaning as plain Markdown, and returns whether it did. */
export function refuseLine(line: Line, isInItem: boolean, report: Report): boolean {
  const { kind, content, bullet, at } = line;
  if (kind === 'bullet' && UNKNOWN_BOX.test(content.slice(bullet.length))) {
    reportNoBox(line, report);
  } else if (kind !== 'text') {
    return false;
  } else if (/^\[[ xX]\]\s/.test(content)) {
    reportStray(line, report);
  } else if (content.startsWith('<!--')) {
    reportUnclosed('comment', '-->', at, report);
  } else if (!isInItem && /^\[[^\]]+\]:\s/.test(content)) {
    const message = `The items of a checklist cannot use the definition ${quote(content)}.`;
    report.error(at, 'stray-text', message, 'Write it where it is used, as in [text](url).');
  } else return false;
  return true;
}
