import { formatDiagnostics, isError, Report } from '../core/diagnostic.ts';
import { escapeHtml } from '../core/escape.ts';
import type { FenceKind } from '../core/fence.ts';
import {
  findMarks,
  patchKey,
  removeMarks,
  type Mark,
  type Patch,
  type Patches,
} from '../core/marks.ts';
import { sourceBlock, toStaticHtml } from '../core/static-html.ts';
import { compileFence, readFenceText, type CompiledFence } from '../markdown/compile-fence.ts';
import { FENCE_MARK, fenceOfMark } from '../markdown/fence-marks.ts';
import type { Fence } from '../markdown/fence.ts';
import type { MarkContext, MarkResolver } from './feature.ts';
import type { Site } from './site.ts';

/** The patches that bring compiled Markdown up to date with the rest of the site. */
export async function resolveMarks(
  site: Site,
  marks: Mark[],
  context: MarkContext,
): Promise<Patches> {
  const patches: Patches = {};
  for (const [type, ofType] of Map.groupBy(marks, (mark) => mark.type)) {
    const resolver =
      type === FENCE_MARK
        ? fenceResolver(site)
        : site.hooks.find((hooks) => hooks.marks?.[type])?.marks?.[type];
    const resolved = await resolver?.(ofType, context);
    ofType.forEach(({ text }, n) => {
      if (resolved?.[n]) patches[patchKey(text)] = resolved[n];
    });
  }
  return patches;
}

/** Compiled Markdown as HTML that stands alone, with no mark and no component. */
export async function staticHtmlOf(
  site: Site,
  compiled: string,
  context: Omit<MarkContext, 'isStatic'>,
): Promise<string> {
  return (await patchedStaticHtml(site, compiled, context)) ?? removeMarks(compiled);
}

/** The same, or nothing if it needs no more than to have its marks taken out. */
export async function patchedStaticHtml(
  site: Site,
  compiled: string,
  context: Omit<MarkContext, 'isStatic'>,
): Promise<string | undefined> {
  const patches = await resolveMarks(site, findMarks(compiled), { ...context, isStatic: true });
  if (Object.keys(patches).length === 0) return undefined;
  const { applyPatches } = await import('../core/apply-patches.ts');
  return toStaticHtml(applyPatches(compiled, patches));
}

function fenceResolver(site: Site): MarkResolver {
  return (marks, { file, locale, isStatic, report }) => {
    const project = site.projectFor(file, locale);
    async function resolveFence(fence: Fence): Promise<Patch | undefined> {
      const kind = site.kinds.find(({ name }) => name === fence.kind);
      if (!kind || (isStatic && (fence.container || fence.text.trim()))) return undefined;
      // A report that has failed stops what is made with it, so each fence gets its own.
      const own = new Report();
      if (isStatic) {
        const source = await readFenceText(fence, project, own);
        return { html: sourceBlock(kind.name, source?.text ?? '') };
      }
      const output = await compileFence(fence, project, own);
      report.add(own.diagnostics);
      if (fence.container && !output && !own.failed) return undefined;
      return { ...patchOfFence(kind, output, own), ...(fence.container && { isContainer: true }) };
    }
    return Promise.all(marks.map((mark) => resolveFence(fenceOfMark(mark, file))));
  };
}

/** A compiled fence as its view, or as the list of its errors. */
export function patchOfFence(
  kind: Pick<FenceKind, 'component'>,
  output: CompiledFence | undefined,
  report: Report,
): Patch {
  if (output) return { view: kind.component, ...output };
  const errors = escapeHtml(formatDiagnostics(report.diagnostics.filter(isError)));
  return { html: errors && `<div class="wf-error not-content" dir="ltr">${errors}</div>` };
}
