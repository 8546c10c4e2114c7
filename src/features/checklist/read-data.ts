import { fromValue, type DataNode } from '../../core/data-node.ts';
import type { Position } from '../../core/diagnostic.ts';
import { isTrue, readFields } from '../../core/fields.ts';
import { markdownText } from '../../core/inline.ts';
import { ItemLimit } from '../../core/item-limit.ts';
import { withSource } from '../../core/model.ts';
import type { ParseContext } from '../../core/parse-inline.ts';
import { checkSize } from '../../core/text.ts';
import { buildChecklist, type Draft } from './build.ts';
import type { Checklist } from './model.ts';
import { definitionSchema, nodeSchema } from './schema.ts';
import { taskLine } from './task-line.ts';

/** Reads a checklist written as typed data. Nothing is taken on trust: the file may be JavaScript. */
export function readDataChecklist(
  definition: unknown,
  origin: Position,
  context: ParseContext,
): Checklist | undefined {
  const { report } = context;
  const limit = new ItemLimit(report);
  const ids = new Set<string | undefined>();

  const readLevel = (nodes: DataNode[] | undefined, level: number): Draft[] =>
    (nodes ?? []).flatMap((node) => {
      if (!limit.admits(node.at, level)) return [];
      const { at } = node;
      if (node.kind === 'text') return { at, text: node.value, done: false, children: [] };
      const fields = readFields(node, nodeSchema, { owner: 'the item', report });
      const { text, id } = fields;
      const children = readLevel(fields.children?.items, level + 1);
      ids.add(id?.value);
      return text ? { at, text: text.value, id, done: isTrue(fields.done?.value), children } : [];
    });

  const owner = 'the checklist';
  const top = readFields(fromValue(definition, origin), definitionSchema, { owner, report });
  const roots = readLevel(top.items?.items, 1);
  const checklist = limit.passed ? undefined : buildChecklist(top, roots, origin, context);
  if (!checklist || !checkSize(JSON.stringify(checklist).length, origin, report)) return undefined;

  return withSource(checklist, () => {
    const lines = checklist.items.map(({ level, done, key, text }) => {
      // Text that happens to end like an id must not become one.
      const written = markdownText(text).replace(/(?<!\\)\{#[^{}]*\}$/, '\\$&');
      return taskLine(level, Boolean(done), ids.has(key) ? `${written} {#${key}}` : written);
    });
    return lines.join('');
  });
}
