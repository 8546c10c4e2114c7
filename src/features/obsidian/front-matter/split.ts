import type { Field } from './field.ts';

export type RawField = Omit<Field, 'value' | 'spelled'>;

const KEY =
  /^(?:"([^"\\]*)"|'([^']*)'|((?!- )[^\s"'#&*!|>%@`[\]{},?:](?:[^:#]|:(?=\S))*)):(?=\s|$)/;
const FLOW_ITEM = / *("[^"\\]*"|'[^']*'|[^\s"'#,[\]{}:][^#,[\]{}:]*)(?: *,| *$)/gy;

/** Cuts front matter at its top-level keys. Returns nothing if its lines are not laid out so. */
export function splitFields(text: string, firstLine: number): RawField[] | undefined {
  const fields: RawField[] = [];
  let pending = '';
  let number = firstLine - 1;
  for (const line of text.split('\n')) {
    number++;
    const last = fields.at(-1);
    const key = line.startsWith(' ') ? null : KEY.exec(line);
    if (key) {
      const yaml = `${line.slice(key[0].length)}\n`;
      const name = key[1] ?? key[2] ?? key[3]?.trimEnd() ?? '';
      fields.push({ key: name, line: number, comments: commentsIn(pending), yaml });
      pending = '';
    } else if (line.trim() === '' || (last ? line : line.trimStart()).startsWith('#')) {
      pending += `${line}\n`;
    } else if (last && /^[\s\]}-]/.test(line)) {
      last.yaml += `${pending}${line}\n`;
      pending = '';
    } else return undefined;
  }
  for (const field of fields) field.yaml = asBlockList(field.yaml);
  const last = fields.at(-1);
  if (last) last.yaml += commentsIn(pending);
  return fields;
}

const commentsIn = (lines: string) => lines.replace(/^[^\S\n]*\n/gm, '');

/** Lays a list out as an unindented block, without touching how its items are spelled. */
function asBlockList(yaml: string): string {
  const [, head, indent] = /^((?:[ \t]+(?:#.*)?)?\n)( *)- /.exec(yaml) ?? [];
  if (head !== undefined && indent !== undefined) {
    const items = yaml.slice(head.length - 1);
    const isAligned = items
      .split('\n')
      .every((line) => line.startsWith(indent) || /^\s*(#|$)/.test(line));
    if (!isAligned) return yaml;
    return head.trimEnd() + (indent ? items.replaceAll(`\n${indent}`, '\n') : items);
  }
  const [, flow, comment = ''] = /^ +\[([^\n]+)\](?:( +#[^\n\]]*)| *)\n$/.exec(yaml) ?? [];
  if (flow === undefined) return yaml;
  const items = [...flow.matchAll(FLOW_ITEM)];
  const isWhole = items.reduce((sum, [item]) => sum + item.length, 0) === flow.length;
  if (!isWhole) return yaml;
  return `${comment}\n${items.map(([, item = '']) => `- ${item.trimEnd()}\n`).join('')}`;
}
