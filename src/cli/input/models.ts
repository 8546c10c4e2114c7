import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { PAGE_ENDING } from '../../core/content-ending.ts';
import { quote, Report, WayfinderError } from '../../core/diagnostic.ts';
import type { FenceKind } from '../../core/fence.ts';
import type { Model } from '../../core/model.ts';
import { suggest } from '../../core/nearest.ts';
import { startOf } from '../../core/position.ts';
import { isFile, isInside, projectPath, readProjectFile } from '../../core/project-file.ts';
import { decodeText, readSource } from '../../core/text.ts';
import { hierarchyFence } from '../../features/hierarchy/fence.ts';
import {
  compileDataFile,
  compileFence,
  kindOfFile,
  type Project,
} from '../../markdown/compile-fence.ts';
import { MarkdownFile } from '../../site/markdown-file.ts';
import { treeFence } from '../../features/tree/fence.ts';
import { UsageError } from '../command.ts';
import { prettyProblems } from '../problems.ts';
import { readJsonModel } from './json-model.ts';
import { DATA_KINDS } from './kinds.ts';
import { importsOurData, readTypedData, SCRIPT_ENDING } from './typed-data.ts';
import { findRoot, fromHere } from './workspace.ts';

/** Astro takes only endings in lower case for pages, but a command reads any file that it is given. */
export const isPage = (path: string): boolean => PAGE_ENDING.test(path.toLowerCase());

/** Whether a page's bytes are text that we can read. Reports a legacy encoding. */
export const checkEncoding = (root: string, path: string, report: Report): boolean =>
  decodeText(readFileSync(path), projectPath(root, path), report) !== undefined;

/** The models in a data file of any form, or nothing if the file is of no form that we read. */
export async function readDataFile(
  path: string,
  project: Project,
  report: Report,
): Promise<Model[] | undefined> {
  if (SCRIPT_ENDING.test(path)) return readTypedData(path, project.root, report);
  const named = /\.mmd$/i.test(path) ? treeFence : kindOfFile(path, DATA_KINDS);
  if (!named && !/\.(json|ya?ml)$/i.test(path)) return undefined;
  const at = startOf(projectPath(project.root, path));
  const bytes = readProjectFile(dirname(path), path, at, report);
  const text = bytes && readSource(bytes, at, report);
  if (text === undefined) return [];
  if (!named && /json$/i.test(path)) return [(await readJsonModel(text, at, report)) ?? []].flat();
  const looksLikeTree = /^\W?(rootQuestion|questions)\b/m.test(text);
  const kind = named ?? (looksLikeTree ? treeFence : hierarchyFence);
  return [(await compileDataFile(path, kind, project, report))?.model ?? []].flat();
}

/** A page's fences, and the data files that it imports. Each gets a separate report. */
async function readPage(path: string, project: Project): Promise<Found[]> {
  const encoding = new Report();
  if (!checkEncoding(project.root, path, encoding)) return [{ models: [], report: encoding }];
  const page = new MarkdownFile(project.root, path, { features: {} });
  const found: Found[] = [];
  for (const fence of page.fences(project.kinds)) {
    const report = new Report();
    const output = await compileFence(fence, project, report);
    found.push({ models: output ? [output.model] : [], report });
  }
  const imports = page.isMdx ? page.parse().children.filter(({ type }) => type === 'mdxjsEsm') : [];
  for (const [, name = ''] of imports.flatMap((node) => [
    ...page.source.sourceOf(node).matchAll(/from\s*['"](\.[^'"]+)/g),
  ])) {
    const file = ['', '.ts', '.js', '.mjs']
      .map((ending) => join(dirname(path), name + ending))
      .find(isFile);
    if (
      !file ||
      !(SCRIPT_ENDING.test(file) ? importsOurData(file) : kindOfFile(file, project.kinds))
    )
      continue;
    const report = new Report();
    found.push({ models: (await readDataFile(file, project, report)) ?? [], report });
  }
  return found;
}

interface Found {
  models: Model[];
  report: Report;
}

/** The one model of these kinds that a command's FILE and `--id` name. Prints its warnings. */
export async function loadModel(
  file: string,
  id: string | undefined,
  kinds: FenceKind[],
): Promise<Model> {
  const path = resolve(file);
  if (!isFile(path)) throw new UsageError(`There is no file ${quote(file)}.`);
  const root = isInside(findRoot(path), path) ? findRoot(path) : dirname(path);
  const project = { root, kinds };
  const report = new Report();
  const models = isPage(path) ? [] : await readDataFile(path, project, report);
  if (!models)
    throw new UsageError(
      `${quote(file)} is not a YAML, Mermaid, JSON, typed data or Markdown file.`,
    );
  const found = isPage(path) ? await readPage(path, project) : [{ models, report }];

  const candidates = found.flatMap((each) =>
    each.models
      .filter(({ type }) => kinds.some(({ name }) => name === type))
      .map((model) => ({ model, report: each.report })),
  );
  // One file may be shown twice on a page, as a wizard and as a map.
  const distinct = [
    ...new Map(candidates.map((each) => [JSON.stringify(each.model), each])).values(),
  ];
  const names = distinct.map(({ model }, n) => model.id ?? String(n + 1));
  const chosen = distinct.filter((_, n) => id === undefined || names[n] === id.normalize('NFC'));
  const failed = found
    .filter((each) => each.report.failed)
    .flatMap((each) => each.report.diagnostics);
  // An error elsewhere in the file matters only if it may be in the one that is wanted.
  if (failed.length > 0 && (id === undefined || chosen.length === 0))
    throw new WayfinderError(fromHere(root, failed));

  const [first] = chosen;
  if (distinct.length === 0) {
    const [wanted, ...others] = kinds.map(({ name }) => name);
    report.error(
      startOf(projectPath(root, path)),
      'nothing-found',
      `There is no ${wanted} here${others.map((name) => `, and no ${name}`).join('')}.`,
      'Pass a file that contains one.',
    );
    throw new WayfinderError(fromHere(root, report.diagnostics));
  }
  if (!first)
    throw new UsageError(
      `Nothing in ${quote(file)} has the id ${quote(id ?? '')}. ${suggest(id ?? '', names)}`,
    );
  if (chosen.length > 1 && id === undefined) {
    throw new UsageError(
      `${quote(file)} contains more than one. Choose one with --id: ${names.map(quote).join(', ')}.`,
    );
  }
  const warnings = fromHere(root, first.report.diagnostics);
  if (warnings.length > 0) console.error(`${prettyProblems(warnings, process.stderr)}\n`);
  return first.model;
}
