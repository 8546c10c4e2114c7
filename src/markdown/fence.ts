import type { Code } from 'mdast';
import type { Position } from '../core/diagnostic.ts';
import type { FenceKind } from '../core/fence.ts';
import { cleanText } from '../core/text.ts';
import type { PageSource } from './page-source.ts';

/** One of our fences or containers, as written. It depends on its page alone, so it is safe in Astro's cache. */
export interface Fence {
  kind: string;
  /** Where its backticks start. */
  at: Position;
  /** What follows the language on the first line, and the column where that starts. */
  attributes: string;
  attributesColumn: number;
  text: string;
  container?: ContainerFacts;
}

/** What a `::::name` container has beside what a fence has. */
export interface ContainerFacts {
  colons: number;
  label?: string | undefined;
  isMdx: boolean;
  /** The page's ids for the headings inside it, in order. */
  anchors: string[];
  otherAnchors: string[];
  /** `unparsed` means that the processor took its first line for a paragraph. */
  state: 'closed' | 'unclosed' | 'unparsed';
}

/** A quick test that spares most pages a walk of their tree. */
export const mayHoldFences = (text: string, kinds: readonly FenceKind[]): boolean =>
  new RegExp(`[\`~]{3}[ \\t]*(${kinds.map(({ name }) => name).join('|')})`, 'i').test(text);

/** The fence that a code block is, if it is one of ours. */
export function toFence(
  node: Pick<Code, 'lang' | 'meta' | 'value' | 'position'>,
  page: PageSource,
  kinds: readonly FenceKind[],
): Fence | undefined {
  const language = /^[^{\s]*/.exec(node.lang ?? '')?.[0].toLowerCase();
  const kind = kinds.find(({ name }) => name === language);
  if (!kind) return undefined;

  const start = node.position?.start;
  // Markdown takes the backslashes out of `meta`, so the line is read as written where it can be.
  const written = start && /^(\s*)(?:`{3,}|~{3,})\s*/.exec(page.lineFrom(start));
  const info = written ? written.input.slice(written[0].length) : `${node.lang} ${node.meta ?? ''}`;
  const attributes = info.slice(kind.name.length);
  if (kind.accepts?.(attributes) === false) return undefined;
  const at = page.locate(start);
  return {
    kind: kind.name,
    at: { ...at, column: at.column + (written?.[1]?.length ?? 0) },
    attributes,
    attributesColumn: at.column + (written?.[0].length ?? 0) + kind.name.length,
    text: cleanText(node.value),
  };
}
