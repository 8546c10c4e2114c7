import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Report, type Position } from '../../core/diagnostic.ts';
import { createLocator, startOf } from '../../core/position.ts';
import { isFile } from '../../core/project-file.ts';
import { keyOf } from '../../core/query.ts';
import { nodesOfProgram, type ScriptNode } from '../../core/script-nodes.ts';
import { cleanText } from '../../core/text.ts';
import { compileFence } from '../../markdown/compile-fence.ts';
import type { Fence } from '../../markdown/fence.ts';
import type { CompiledModule } from '../../site/feature.ts';
import type { MarkdownFile } from '../../site/markdown-file.ts';
import type { Site } from '../../site/site.ts';
import { tagQuery, type Tag } from './tag-query.ts';

export const COMPONENT = 'starlight-wayfinder/components/D2.astro';

/** A tag is drawn as an empty fence with its props. It does not know its line, which is left 0. */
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
export async function compileTag(tag: Tag, site: Site) {
  const fence = tagToFence(tag);
  const report = new Report();
  if (!site.kinds.some(({ name }) => name === fence.kind)) {
    const message = '<D2> is used, but the option d2 is false.';
    report.error(fence.at, 'd2-off', message, 'Remove one of them.');
  } else if (!tag.props.src?.trim()) {
    report.error(fence.at, 'missing-field', '<D2> has no "src".', 'Add src="./diagram.d2".');
  }
  const output = report.failed
    ? undefined
    : await compileFence(fence, site.projectFor(tag.file), report);
  for (const each of report.diagnostics)
    if (each.line === 0) Object.assign(each, locateTag(tag, site));
  return { output, report };
}

/** The tags of an MDX page whose props are literals. */
export function tagsInPage(page: MarkdownFile | undefined): (Tag & { at: Position })[] {
  if (!page?.isMdx || !page.source.text.includes(COMPONENT)) return [];
  const { imports, elements } = page.facts;
  const names = imports.flatMap(({ from, defaultName }) => (from === COMPONENT ? defaultName : []));
  return elements
    .filter(({ name, props }) => names.includes(name) && !Object.values(props).includes(undefined))
    .map(({ at, props }) => ({ file: at.file, props: props as Tag['props'], at }));
}

/** The same for a compiled module, where a tag is a call with the component and then its props. */
export function tagsInModule({ file, code, parse }: CompiledModule): Tag[] {
  if (!code.includes(COMPONENT)) return [];
  const nodes = nodesOfProgram(parse());
  const names = nodes.flatMap(({ source, specifiers = [] }) =>
    source?.value === COMPONENT ? specifiers.map(({ local }) => local?.name) : [],
  );
  return nodes.flatMap(({ arguments: args = [] }) => {
    const at = args.findIndex(({ type, name }) => type === 'Identifier' && names.includes(name));
    const props = at === -1 ? undefined : literalProps(args[at + 1]);
    return props ? { file, props } : [];
  });
}

function literalProps(object: ScriptNode | undefined): Tag['props'] | undefined {
  const props: Tag['props'] = {};
  for (const { key, value } of object?.properties ?? []) {
    const name = key?.name ?? String(key?.value);
    if (name === 'children' || name.startsWith('data-astro-')) continue;
    if ((value as ScriptNode | undefined)?.type !== 'Literal') return undefined;
    props[name] = String((value as ScriptNode).value);
  }
  return object?.properties && props;
}

function locateTag(tag: Tag, { settings, pages }: Site): Position {
  const path = resolve(settings.root, tag.file);
  if (!tag.file || !isFile(path)) return startOf(tag.file || '<D2>');
  const key = keyOf(tagQuery(tag));
  const found = tagsInPage(pages.read(tag.file)).find((each) => keyOf(tagQuery(each)) === key);
  if (found) return found.at;
  const text = cleanText(readFileSync(path, 'utf8'));
  const offset = [tag.props.src || '<D2', '<D2']
    .map((each) => text.indexOf(each))
    .find((at) => at >= 0);
  return createLocator(text, startOf(tag.file))(offset ?? 0);
}
