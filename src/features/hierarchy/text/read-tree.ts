import type { Report } from '../../../core/diagnostic.ts';
import { looksLikeEllipsis } from '../model.ts';
import { readCaption } from './caption.ts';
import type { Line } from './lines.ts';
import { describe, field, Outline } from './outline.ts';
import { BRANCH, COMMAND, DRIVE, MARGIN, SUMMARY, VOLUME_SERIAL } from './tree-syntax.ts';

/** In a tree drawn by hand, siblings are often one column apart. */
const STEP = 2;
const WINDOWS_BRANCH = /^[ │|]*(?:[├└]───|[+\\]---)[^ ─-]/;
const WINDOWS_BRANCH_WIDTH = 4;

/** Reads what `tree` prints on any system, and trees drawn by hand in the same style. */
export function readTree(all: Line[], report: Report): Outline {
  const lines = withoutFrame(all);
  // Windows draws branches to folders only, and sets files under one another without them.
  const isWindows =
    DRIVE.test(lines[0]?.text ?? '') || lines.some(({ text }) => WINDOWS_BRANCH.test(text));
  const hasFiles = isWindows && lines.slice(1).some(({ text }) => isBareName(text));
  const outline = new Outline(report, STEP);
  // A colon after every name is left from an attempt to make the tree YAML.
  let hasColons = true;

  for (const [index, line] of lines.entries()) {
    if (outline.isFull) break;
    const [lead = '', margin = lead, branch] =
      BRANCH.exec(line.text) ?? MARGIN.exec(line.text) ?? [];
    const caption = line.text.slice(lead.length);
    if (!branch && /^(#( |$)|$)/.test(caption)) {
      const last = outline.items.at(-1);
      if (margin && last?.meta.description) describe(last, caption.slice(1), line.at(lead.length));
      continue;
    }

    const item = readCaption(line, lead.length);
    hasColons &&= item.name.endsWith(':') && !/^["']/.test(caption);
    if (branch?.includes('┄')) item.meta.ellipsis = field('true', item.at);
    if (hasFiles && index > 0) item.impliedKind = branch ? 'folder' : 'file';

    const standsForBranch =
      margin.trim() || (looksLikeEllipsis(caption) && BRANCH.test(lines[index + 1]?.text ?? ''));
    const inset = isWindows ? WINDOWS_BRANCH_WIDTH : standsForBranch ? 0 : STEP;
    outline.addAt(margin.length - (branch ? 0 : inset), item);
  }

  if (hasColons) for (const item of outline.items) item.name = item.name.replace(/:$/, '');
  return outline;
}

const isBareName = (text: string) => !BRANCH.test(text) && text.replace(MARGIN, '') !== '';

/** Drops the lines around the tree: the command, the volume's name and the closing count. */
function withoutFrame(lines: Line[]): Line[] {
  const text = (index: number) => lines.at(index)?.text ?? '';
  let start = COMMAND.test(text(0)) ? 1 : 0;
  if (VOLUME_SERIAL.test(text(start + 1)) && DRIVE.test(text(start + 2))) start += 2;
  return lines.slice(start, SUMMARY.test(text(-1)) ? -1 : undefined);
}
