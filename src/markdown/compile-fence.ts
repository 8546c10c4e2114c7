import { readFileSync, statSync } from 'node:fs';
import { z } from 'zod';
import { quote, Report } from '../core/diagnostic.ts';
import type { FenceContext, FenceInput, FenceKind, FenceOutput } from '../core/fence.ts';
import { readFields } from '../core/fields.ts';
import { startOf } from '../core/position.ts';
import { isFile, projectPath, readProjectFile, resolveProjectFile } from '../core/project-file.ts';
import { checkSize, readSource } from '../core/text.ts';
import { readContainer, reportUnparsed } from './container-input.ts';
import { parseAttributes } from './fence-attributes.ts';
import type { Fence } from './fence.ts';
import { removeUnseen } from './unseen.ts';

export type SiteServices = Pick<
  FenceContext,
  'resolveLink' | 'resolveWikilink' | 'renderMarkdown' | 'addAsset'
>;

export interface Project {
  root: string;
  kinds: readonly FenceKind[];
  /** The parts of a fence's context that only a site can provide. */
  services?: (report: Report) => SiteServices;
  /** Told of each file or folder that a fence needs, whether or not it exists. */
  onDependency?: (path: string) => void;
  /** The file that another is a copy of. Relative paths in the copy may still start from there. */
  originalOf?: (file: string) => string | undefined;
}

export interface CompiledFence extends FenceOutput {
  /** The fence's content, that of its `src` file, or what its kind's `sourceAttribute` supplied. */
  source: string;
}

const SRC = z.object({ src: z.string().optional() });

/** Checks a fence and makes its model. Returns nothing if it is empty or has errors. */
export async function compileFence(
  fence: Fence,
  project: Project,
  report: Report,
): Promise<CompiledFence | undefined> {
  const kind = project.kinds.find(({ name }) => name === fence.kind);
  if (fence.container?.state === 'unparsed') {
    reportUnparsed(fence, report);
    return undefined;
  }
  const input = await readFenceText(fence, project, report);
  const context = createContext(project, report);
  // The wikilinks in a container are the page's own, and their problems are reported with the page.
  if (fence.container) context.resolveWikilink = project.services?.(new Report()).resolveWikilink;
  const content =
    input && fence.container && readContainer(input, fence.kind, fence.container, report);
  const output = await (fence.container
    ? content && kind?.container?.compile(content, context)
    : input && kind?.compile(input, context));
  if (!input || !output || report.failed) return undefined;
  const compiled = { ...output, source: input.text };
  if (content) removeUnseen(compiled, content);
  return compiled;
}

/** Reads a fence's attributes and its text, which may be in another file. */
export async function readFenceText(
  fence: Fence,
  project: Project,
  report: Report,
): Promise<FenceInput | undefined> {
  const kind = project.kinds.find(({ name }) => name === fence.kind);
  if (!kind) return undefined;
  const { at } = fence;
  const context = createContext(project, report);
  const schema = (
    fence.container ? kind.attributes : kind.attributes.extend(SRC.shape)
  ) as typeof SRC;
  const attributesAt = { ...at, column: fence.attributesColumn };
  const written = parseAttributes(
    fence.attributes,
    attributesAt,
    Object.keys(schema.shape),
    report,
  );
  const form = fence.container ? 'container' : 'fence';
  const { src, ...attributes } = readFields(written, schema, { owner: `the ${form}`, report });

  const supplier = kind.sourceAttribute;
  const supplied = supplier && (attributes as Record<string, typeof src>)[supplier.name];
  const sources = [
    src && `src=${quote(src.value)}`,
    supplied && `${supplier.name}=${quote(supplied.value)}`,
    fence.text.trim() && 'content of its own',
  ].filter(Boolean);
  if (sources.length > 1) {
    const message = `The ${form} has both ${sources.join(' and ')}.`;
    report.error((src ?? supplied)?.at ?? at, 'ambiguous-source', message, 'Keep one of them.');
    return undefined;
  }
  const content = supplied ? await supplier.read({ at, attributes }, context) : fence.text;
  if (content === undefined) return undefined;
  const file = src && context.readFile(src.value, src.at);
  if (src && !file) return undefined;
  const origin = file ? startOf(file.file) : { ...at, line: at.line + 1 };
  const text = readSource(file?.bytes ?? content, origin, report);
  if (text === undefined) return undefined;
  if (!text.trim()) {
    const message = `This ${kind.name} ${file ? 'file' : form} is empty, so nothing is shown.`;
    report.warn(file ? origin : at, 'empty-fence', message, 'Fill it in, or remove it.');
    return undefined;
  }
  return { text, origin, at, attributes };
}

/** The kind whose data files have this one's ending. */
export const kindOfFile = (path: string, kinds: readonly FenceKind[]): FenceKind | undefined =>
  kinds.find(({ fileEndings }) =>
    fileEndings?.some((ending) => path.toLowerCase().endsWith(ending)),
  );

/** Checks a data file that stands alone, such as a `.tree.yaml`, and makes its model. */
export async function compileDataFile(
  path: string,
  kind: FenceKind,
  project: Project,
  report: Report,
): Promise<CompiledFence | undefined> {
  const at = startOf(projectPath(project.root, path));
  const bytes = checkSize(statSync(path).size, at, report) ? readFileSync(path) : undefined;
  const text = bytes && readSource(bytes, at, report);
  if (text === undefined) return undefined;
  const input = { text, origin: at, at, attributes: {} };
  const output = await kind.compile(input, createContext(project, report));
  return output && !report.failed ? { ...output, source: text } : undefined;
}

export function createContext(project: Project, report: Report): FenceContext {
  return {
    report,
    root: project.root,
    watch: (path) => project.onDependency?.(path),
    ...project.services?.(report),
    readFile(written, at) {
      const paths = [at.file, project.originalOf?.(at.file) ?? []]
        .flat()
        .map((from) => resolveProjectFile(project.root, from, written));
      const path = paths.find(isFile) ?? (paths[0] as string);
      project.onDependency?.(path);
      const bytes = readProjectFile(project.root, path, at, report);
      return bytes && { file: projectPath(project.root, path), bytes };
    },
  };
}
