import type { Position } from '../../../core/diagnostic.ts';
import type { ContainerInput, FenceContext } from '../../../core/fence.ts';
import { blocksOf, type Checklist } from '../model.ts';
import { renderBlock } from '../render-blocks.ts';
import { findParts } from './parts.ts';

/**
 * Names the parts that make up each block. Some lines are in none of the page's parts, such as plain
 * bullets in a list that also has tasks, so those are rendered here.
 */
export async function findPieces(model: Checklist, input: ContainerInput, context: FenceContext) {
  const blocks = blocksOf(model).map(({ markdown, at }) => {
    const start = at as Position;
    return {
      start,
      lines: markdown.split('\n').map((text, n) => ({ text, line: start.line + n })),
    };
  });
  const inBlocks = new Set(blocks.flatMap(({ lines }) => lines.map(({ line }) => line)));
  const startingAt = new Map<number, string>();
  const covered = new Set<number>();
  for (const { name, nodes } of findParts(input)) {
    const first = input.origin.line + (nodes[0]?.position?.start.line ?? 0) - 1;
    const last = input.origin.line + (nodes.at(-1)?.position?.end.line ?? 0) - 1;
    if (!inBlocks.has(first)) continue;
    startingAt.set(first, name);
    for (let line = first; line <= last; line++) covered.add(line);
  }

  const rest = new Map<string, { markdown: string; at: Position }>();
  const pieces = blocks.map(({ start, lines }) => {
    const names: string[] = [];
    for (const { text, line } of lines) {
      const open = rest.get(names.at(-1) ?? '');
      if (startingAt.has(line)) names.push(startingAt.get(line) as string);
      else if (covered.has(line)) continue;
      else if (open) open.markdown += `\n${text}`;
      else if (text) {
        rest.set(`line ${line}`, { markdown: text, at: { ...start, line } });
        names.push(`line ${line}`);
      }
    }
    return names;
  });

  const parts: Record<string, string> = {};
  for (const [name, block] of rest) parts[name] = await renderBlock(block, context);
  return { parts, pieces };
}
