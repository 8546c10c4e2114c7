import { quote, type Report } from '../../../core/diagnostic.ts';
import { LIMITS, MAX_ERRORS } from '../../../core/limits.ts';
import { reportUnclosed, shifted, type Line } from './lines.ts';
import { HEADING, NESTING, UNKNOWN_BOX } from './syntax.ts';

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
    'Write "- [ ] " before the text.',
  );
}

interface OpenList {
  indent: number;
  /** Its bullet, or what follows its numbers. As in Markdown, another one starts another list. */
  mark: string;
  hasTask: boolean;
  unreported: Line[];
}

/** Returns a function that takes each line in turn, and warns of the plain items in a list of tasks. */
export function createMixedListCheck(report: Report) {
  let open: OpenList[] = [];
  return (line: Line, isPlainItem: boolean): void => {
    const { kind, indent, bullet, followsBlank, content } = line;
    const isItem = kind === 'task' || kind === 'bullet';
    if (kind === 'code' || !(isItem || followsBlank || HEADING.test(content))) return;
    const mark = bullet.trim().slice(-1);
    const own = open.find((list) => Math.abs(list.indent - indent) < NESTING && list.mark === mark);
    open = open.filter((list) => indent >= list.indent + NESTING);
    if (!isItem || open.length > LIMITS.depth) return;

    const list = own ?? { indent, mark, hasTask: false, unreported: [] };
    open.push(list);
    list.hasTask ||= kind === 'task';
    if (isPlainItem) list.unreported.push(line);
    for (const plain of list.hasTask ? list.unreported.splice(0) : []) {
      if (report.diagnostics.length >= MAX_ERRORS) return;
      report.warn(
        shifted(plain.at, plain.bullet.length),
        'missing-checkbox',
        `${quote(plain.content.slice(plain.bullet.length))} has no checkbox, unlike other items of its list, so it is shown as text.`,
        'Write "[ ]" after the bullet. To make it a detail of the item above, indent it.',
      );
    }
  };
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
