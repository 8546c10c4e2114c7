import { fromValue, type DataNode, type DataText } from '../../core/data-node.ts';
import type { Position } from '../../core/diagnostic.ts';
import { isTrue, readFields } from '../../core/fields.ts';
import { markdownText } from '../../core/inline.ts';
import { ItemLimit } from '../../core/item-limit.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { checkSize, cleanText } from '../../core/text.ts';
import { buildChecklist } from './build.ts';
import type { BlockDraft, Draft, SectionDraft } from './draft.ts';
import { escapeComments } from './markdown/comments.ts';
import type { Checklist } from './model.ts';
import { definitionSchema, headingSchema, nodeSchema } from './schema.ts';
import { toMarkdown } from './to-markdown.ts';

/** Reads a checklist written as typed data. All of it is checked, as the file may be JavaScript. */
export function readDataChecklist(
  definition: unknown,
  origin: Position,
  context: ParseContext,
): Checklist | undefined {
  const { report } = context;
  const limit = new ItemLimit(report);
  const ids = new Set<string | undefined>();
  const sections: SectionDraft[] = [];

  function readLevel(nodes: DataNode[] = [], level: number, numbered?: DataText): Draft[] {
    const drafts: Draft[] = [];
    for (const node of nodes) {
      if (!limit.admits(node.at, level)) break;
      if (level === 1 && node.kind === 'map' && 'section' in (node.object ?? {})) {
        const { section, details } = readFields(node, headingSchema, {
          owner: 'the section',
          report,
        });
        const place = { at: node.at, rootsBefore: drafts.length };
        if (section)
          sections.push({ ...place, title: section.value, details: blockOf(details, node) });
        continue;
      }
      const draft = readItem(node, level);
      const marker = isTrue(numbered?.value) ? `${drafts.length + 1}.` : undefined;
      if (draft) drafts.push({ ...draft, marker });
    }
    return drafts;
  }

  function readItem(node: DataNode, level: number): Draft | undefined {
    const { at } = node;
    if (node.kind === 'text') return { at, text: node.value, done: false, children: [] };
    const { text, id, done, ...fields } = readFields(node, nodeSchema, {
      owner: 'the item',
      report,
    });
    const children = readLevel(fields.children?.items, level + 1, fields.numbered);
    const details = blockOf(fields.details, node);
    ids.add(id?.value);
    return text && { at, text: text.value, id, done: isTrue(done?.value), details, children };
  }

  const owner = 'the checklist';
  const top = readFields(fromValue(definition, origin), definitionSchema, { owner, report });
  const list = { roots: readLevel(top.items?.items, 1, top.numbered), sections };
  const checklist = limit.passed ? undefined : buildChecklist(top, list, origin, context);
  if (!checklist || !checkSize(JSON.stringify(checklist).length, origin, report)) return undefined;

  return withSource(checklist, () =>
    toMarkdown(checklist, ({ done = false, key, text }) => {
      // Text that happens to look like an id or a comment must not become one.
      const written = escapeComments(markdownText(text)).replace(/(?<!\\)\{#[^{}]*\}$/, '\\$&');
      return { done, text: ids.has(key) ? `${written} {#${key}}` : written };
    }),
  );
}

/** Reads `details`, without the indent that a template literal gets from the code around it. */
function blockOf(details: DataText | undefined, owner: DataNode): BlockDraft | undefined {
  if (!details || owner.kind !== 'map') return undefined;
  const written = cleanText(String(Reflect.get(owner.object ?? {}, 'details')));
  const indent = /^\n([ \t]+)\S/.exec(written)?.[1] ?? '';
  const lines = cleanText(details.value).replaceAll(`\n${indent}`, '\n').split('\n');
  return { markdown: lines.map((line) => line.trimEnd()).join('\n'), at: details.at };
}
