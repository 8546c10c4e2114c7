import { dirname, resolve } from 'node:path';
import { PAGE_ENDING } from '../../core/content-ending.ts';
import { Report, WayfinderError } from '../../core/diagnostic.ts';
import { isFile, isInside } from '../../core/project-file.ts';
import { checkFile } from '../../features/selector/page/check.ts';
import { escapeBraces, mayFollowSelector } from '../../features/selector/page/syntax.ts';
import { MarkdownFile } from '../../site/markdown-file.ts';
import { DATA_KINDS } from '../input/kinds.ts';
import { findRoot, fromHere } from '../input/workspace.ts';
import { prettyProblems } from '../problems.ts';

/** Reads a command's FILE if it is a page that follows a selector, and prints its warnings. */
export async function loadFollowingPage(name: string) {
  const path = resolve(name);
  if (!PAGE_ENDING.test(path) || !isFile(path)) return undefined;
  const root = isInside(findRoot(path), path) ? findRoot(path) : dirname(path);
  const file = new MarkdownFile(root, path, { features: {}, prepareMdx: escapeBraces });
  if (!mayFollowSelector(file.source.text)) return undefined;

  const [report, fenceReport] = [new Report(), new Report()];
  const page = await checkFile(file, { root, kinds: DATA_KINDS }, report, fenceReport);
  const problems = fromHere(root, [...fenceReport.diagnostics, ...report.diagnostics]);
  if (report.failed || fenceReport.failed) throw new WayfinderError(problems);
  if (page && problems.length > 0) console.error(`${prettyProblems(problems, process.stderr)}\n`);
  return page && { file, page };
}
