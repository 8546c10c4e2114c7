import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Report, type Diagnostic, type Position } from '../../core/diagnostic.ts';
import { createLocator, startOf } from '../../core/position.ts';
import { cleanText } from '../../core/text.ts';
import { compileFence, type Project } from '../../markdown/compile-fence.ts';
import type { Docs } from '../../markdown/docs.ts';
import type { Fence } from '../../markdown/fence.ts';
import { nodesOf, type MarkdownFile } from '../../markdown/read-page.ts';
import { tagKey, type Tag } from './tag.ts';

const IMPORT = /\bimport\s+([\w$]+)\s+from\s+['"]starlight-wayfinder\/components\/D2\.astro['"]/;

/** A tag is drawn as the empty fence with its props. It does not know its line, which is left 0. */
export function tagToFence({ file, props }: Tag): Fence {
  // The space keeps a last backslash from escaping the quote.
  const attributes = Object.entries(props)
    .map(([name, value]) => `${name}="${value.replaceAll('"', '\\"')} "`)
    .join(' ');
  return {
    kind: 'd2',
    at: { file, line: 0, column: 0 },
    attributes,
    attributesColumn: 0,
    text: '',
  };
}

/** Checks and draws a tag. Its place is looked up only if there is something to report there. */
export async function compileTag(tag: Tag, project: Project, docs: Docs) {
  const fence = tagToFence(tag);
  const report = new Report();
  if (!project.kinds.some(({ name }) => name === fence.kind)) {
    report.error(
      fence.at,
      'd2-off',
      '<D2> is used, but the option d2 is false.',
      'Remove one of them.',
    );
  } else if (!tag.props.src?.trim()) {
    report.error(fence.at, 'missing-field', '<D2> has no "src".', 'Add src="./diagram.d2".');
  }
  const output = report.failed ? undefined : await compileFence(fence, project, report);
  const diagnostics = report.diagnostics.map((each): Diagnostic =>
    each.line === 0 ? { ...each, ...locateTag(tag, docs) } : each,
  );
  return { output, diagnostics };
}

/** The tags of an MDX file whose props are plain to see. */
export function findTags(page: MarkdownFile | undefined): { tag: Tag; at: Position }[] {
  const name = page?.isMdx && IMPORT.exec(page.text)?.[1];
  if (!page || !name) return [];
  return nodesOf(page.parse()).flatMap((node) => {
    if (!('attributes' in node && Array.isArray(node.attributes)) || node.name !== name) return [];
    const entries = node.attributes.map((each) =>
      each.type === 'mdxJsxAttribute' ? [each.name, literalOf(each.value)] : [],
    );
    if (entries.some(([, value]) => value === undefined)) return [];
    const props = Object.fromEntries(entries) as Tag['props'];
    return { tag: { file: page.source.file, props }, at: page.source.locate(node.position?.start) };
  });
}

function literalOf(value: string | { value: string } | null | undefined): string | undefined {
  if (typeof value !== 'object' || value === null) return value ?? 'true';
  const literal = /^\s*(?:(true|false|\d+)|(["'])([^"'\\]*)\2)\s*$/.exec(value.value);
  return literal?.[1] ?? literal?.[3];
}

function locateTag(tag: Tag, docs: Docs): Position {
  const path = resolve(docs.settings.root, tag.file);
  if (!tag.file || !existsSync(path)) return startOf(tag.file || '<D2>');
  const found = findTags(docs.read(tag.file)).find((each) => tagKey(each.tag) === tagKey(tag));
  if (found) return found.at;
  const text = cleanText(readFileSync(path, 'utf8'));
  const offset = [tag.props.src || '<D2', '<D2']
    .map((each) => text.indexOf(each))
    .find((at) => at >= 0);
  return createLocator(text, startOf(tag.file))(offset ?? 0);
}
