import { readFileSync } from 'node:fs';
import type { CheckOptions } from '../../core/checked.ts';
import { WayfinderError, type Diagnostic, type Report } from '../../core/diagnostic.ts';
import type { Model } from '../../core/model.ts';
import { startOf } from '../../core/position.ts';
import { projectPath } from '../../core/project-file.ts';
import { DATA_IMPORT, literalPositions } from '../../astro/vite/literal-positions.ts';
import * as tree from '../../features/tree/index.ts';
import { DATA_KINDS, entryNameOf, loadEntry } from './kinds.ts';
import { runModule } from './run-module.ts';

export const SCRIPT_ENDING = /(?<!\.d)\.[cm]?[jt]s$/i;

export const importsOurData = (path: string): boolean =>
  DATA_IMPORT.test(readFileSync(path, 'utf8'));

type Reader = (input: never, options?: CheckOptions) => Model;

/** Runs a typed data file, and gives each model that it defines, or exports as a bare node. */
export async function readTypedData(path: string, root: string, report: Report): Promise<Model[]> {
  const file = projectPath(root, path);
  const models: Model[] = [];
  let hasFailed = false;

  // One bad definition must not hide the next, so each gives its problems to the report instead.
  const gathering =
    (read: Reader) =>
    (input: unknown, options: CheckOptions = {}) => {
      try {
        const onWarning = (warning: Diagnostic) => report.add([warning]);
        models.push(read(input as never, { file, ...options, onWarning }));
        return models.at(-1);
      } catch (error) {
        if (!(error instanceof WayfinderError)) throw error;
        hasFailed = true;
        report.add(error.diagnostics);
        return undefined;
      }
    };
  const standIn = (entry: object) =>
    Object.fromEntries(
      Object.entries(entry).map(([name, value]) => [
        name,
        /^(define|parse)/.test(name) ? gathering(value as Reader) : value,
      ]),
    );
  const standIns: Record<string, object> = {};
  for (const kind of DATA_KINDS) {
    standIns[`starlight-wayfinder/${entryNameOf(kind)}`] = standIn(await loadEntry(kind));
  }

  try {
    const exported = Object.values(await runModule(path, root, standIns, literalPositions(root)));
    if (models.length === 0 && !hasFailed) {
      for (const node of bareRoots(exported))
        gathering(tree.defineTree)({ id: node.id, root: node });
    }
    // A file may import another's tree only to build a tree of its own from it.
    const own = models.filter((model) => exported.includes(model));
    return own.length > 0 ? own : models;
  } catch (error) {
    const hint = (error as Error).message.replace(/\s+/g, ' ');
    if (!hasFailed) report.error(startOf(file), 'unread-file', 'This file could not be run.', hint);
    return models;
  }
}

/** The exported questions that no other leads to. */
function bareRoots(exported: unknown[]): tree.QuestionNode[] {
  const isQuestion = (value: unknown): value is tree.QuestionNode =>
    (value as tree.TreeNode | undefined)?.kind === 'question';
  const questions = [...new Set(exported.filter(isQuestion))];
  const below = new Set<unknown>();
  const addChildren = (node: unknown) => {
    if (isQuestion(node) && Array.isArray(node.options))
      for (const option of node.options) below.add(option?.next);
  };
  questions.forEach(addChildren);
  // Iterating over a set also visits the items that are added on the way.
  below.forEach(addChildren);
  const roots = questions.filter((question) => !below.has(question));
  return roots.length > 0 ? roots : questions.slice(0, 1);
}
