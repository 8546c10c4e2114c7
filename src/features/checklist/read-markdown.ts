import { Report, type Position } from '../../core/diagnostic.ts';
import { MAX_ERRORS } from '../../core/limits.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { buildChecklist, type Header } from './build.ts';
import type { ListDraft } from './draft.ts';
import { readFormerItems } from './markdown/former-items.ts';
import { scanLines, type Line } from './markdown/lines.ts';
import { Outline } from './markdown/outline.ts';
import { reportNoBox, reportStray } from './markdown/problems.ts';
import type { Checklist } from './model.ts';

/** Reads task lists line by line, because a Markdown parser would silently accept a malformed item. */
export function readMarkdownChecklist(
  text: string,
  origin: Position,
  context: ParseContext,
  header: Header = {},
): Checklist | undefined {
  const { report } = context;
  const lines = scanLines(text, origin, report);
  // Without any checkbox, the text was most likely meant as items and not as an introduction.
  if (!/\[\s?x?\s?\]/i.test(text)) {
    for (const line of lines.take(MAX_ERRORS)) {
      if (line.kind === 'text') reportStray(line, report);
      else if (line.kind === 'bullet') reportNoBox(line, report);
    }
    if (report.failed) return undefined;
  }
  const list = readOutline(lines, report);
  if (!list) return undefined;
  const former = report.failed ? [] : readFormerItems(scanLines(text, origin, new Report()));
  const checklist = buildChecklist(header, { ...list, former }, origin, context);
  return checklist && withSource(checklist, () => text);
}

function readOutline(lines: Generator<Line>, report: Report): ListDraft | undefined {
  const outline = new Outline(report);
  let errors = 0;
  let seen = report.diagnostics.length;
  let line: Line | undefined;
  for (const next of lines) {
    if (next.kind === 'comment') continue;
    if (line) outline.add(line, next);
    line = next;
    for (; seen < report.diagnostics.length; seen++)
      if (report.diagnostics[seen]?.severity === 'error') errors++;
    if (errors >= MAX_ERRORS || outline.limit.passed) return undefined;
  }
  if (line) outline.add(line, undefined);
  outline.closeBlock();
  return outline.limit.passed ? undefined : outline.list;
}
