import type { Report } from '../../../core/diagnostic.ts';
import { looksLikeEllipsis } from '../model.ts';
import type { Line } from './lines.ts';
import { field, Outline } from './outline.ts';
import { readRows } from './rows.ts';

const CORNER = String.raw`[├└┣┗╰╠╚][─━═┄]*[┬┳]?|[|+\`\\](?:-{2,}|-(?= )|─+|_{2,4})`;

/** The vertical lines, and then the branch that leads to a name. */
export const BRANCH = new RegExp(`^([ │┃║|¦]*?)(${CORNER}) *`);
export const MARGIN = /^[ │┃║|¦]*/;

/** The command itself, copied with its prompt. */
export const COMMAND = /^ *(?:\S{0,200} ?[$%>❯]|PS .{0,200}>) ?tree(?: |$)/;
/** Windows names the volume in two lines, in the user's language. This is the second. */
export const VOLUME_SERIAL = / [\dA-F]{4}[-:][\dA-F]{4}$/;
export const DRIVE = /^ *[A-Z]:[.\\]/;
export const SUMMARY =
  /^ *(?:(?:[\d.]+\w?(?: bytes)? used in )?\d+ director(?:y|ies)(?:, \d+ files?)?|No subfolders exist)$/;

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
  const rows = readRows(lines, ({ text }) => {
    const [lead = '', margin = lead, branch] = BRANCH.exec(text) ?? MARGIN.exec(text) ?? [];
    return { start: lead.length, margin, branch };
  });
  const hasFiles = isWindows && rows.some(({ line, branch }) => line !== lines[0] && !branch);
  const outline = new Outline(report, STEP);
  // A colon after every name is left from an attempt to make the tree YAML.
  const hasColons = rows.every(({ name, isQuoted }) => name.endsWith(':') && !isQuoted);

  for (const [index, { line, margin, branch, item, isQuoted }] of rows.entries()) {
    if (outline.isFull) break;
    if (branch?.includes('┄')) item.meta.ellipsis = field('true', item.at);
    if (hasFiles && line !== lines[0]) item.impliedKind = branch ? 'folder' : 'file';

    const standsForBranch =
      margin.trim() || (!isQuoted && looksLikeEllipsis(item.name) && rows[index + 1]?.branch);
    const inset = isWindows ? WINDOWS_BRANCH_WIDTH : standsForBranch ? 0 : STEP;
    outline.addAt(margin.length - (branch ? 0 : inset), item);
  }

  if (hasColons) for (const item of outline.items) item.name = item.name.replace(/:$/, '');
  return outline;
}

/** Drops the lines around the tree: the command, the volume's name and the closing count. */
function withoutFrame(lines: Line[]): Line[] {
  const text = (index: number) => lines.at(index)?.text ?? '';
  let start = COMMAND.test(text(0)) ? 1 : 0;
  if (VOLUME_SERIAL.test(text(start + 1)) && DRIVE.test(text(start + 2))) start += 2;
  return lines.slice(start, SUMMARY.test(text(-1)) ? -1 : undefined);
}
