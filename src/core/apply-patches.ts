import { Parser } from 'htmlparser2';
import { escapeHtml } from './escape.ts';
import {
  MARK_ATTRIBUTE,
  PART_MARK,
  patchKey,
  readMark,
  removeMarks,
  type ElementPatch,
  type Patch,
  type Patches,
  type ViewPatch,
} from './marks.ts';

interface MarkedElement {
  patch: Patch | { part: string };
  attributes: Record<string, string>;
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
  /** The patched elements inside it. */
  children: MarkedElement[];
}

/** A component to render, with the patched content of the element that it replaces. */
export interface ViewChunk {
  patch: ViewPatch;
  content: Chunk[];
  /** The marked parts of that content, by name. */
  named: [name: string, content: Chunk[]][];
}

/** Patched HTML is a list of these. */
export type Chunk = string | ViewChunk;

/** Applies patches to compiled HTML, and removes all marks. The caller renders the views. */
export function applyPatches(html: string, patches: Patches): Chunk[] {
  const contentOf = ({ contentStart, contentEnd, children }: MarkedElement) =>
    chunksBetween(contentStart, contentEnd, children);
  const namedIn = (elements: MarkedElement[]): ViewChunk['named'] =>
    elements.flatMap((each) => ('part' in each.patch ? [[each.patch.part, contentOf(each)]] : []));

  function chunksBetween(from: number, to: number, elements: MarkedElement[]): Chunk[] {
    const chunks: Chunk[] = [];
    for (const element of elements) {
      const { patch, start, end, children } = element;
      const content = () => contentOf(element);
      chunks.push(removeMarks(html.slice(from, start)));
      if ('html' in patch) chunks.push(patch.html);
      else if ('view' in patch)
        chunks.push({ patch, content: content(), named: namedIn(children) });
      else if ('part' in patch) chunks.push(...content());
      else {
        const inside = patch.text === undefined ? content() : [escapeHtml(patch.text)];
        chunks.push(startTag(element.attributes, patch), ...inside, `</${patch.tag}>`);
      }
      from = end;
    }
    chunks.push(removeMarks(html.slice(from, to)));
    return chunks;
  }
  return chunksBetween(0, html.length, findPatchedElements(html, patches));
}

function partOf(mark: string): { part: string } | undefined {
  const { type, fields } = readMark(mark);
  return type === PART_MARK ? { part: fields[0] ?? '' } : undefined;
}

function findPatchedElements(html: string, patches: Patches): MarkedElement[] {
  const outermost: MarkedElement[] = [];
  const open: (MarkedElement | undefined)[] = [];
  const parser = new Parser({
    onopentag(_, attributes) {
      const mark = attributes[MARK_ATTRIBUTE];
      const [start, end] = [parser.startIndex, parser.endIndex + 1];
      const patch = mark?.startsWith('wf~') ? (patches[patchKey(mark)] ?? partOf(mark)) : undefined;
      const element = patch && {
        patch,
        attributes,
        start,
        contentStart: end,
        contentEnd: end,
        end,
        children: [],
      };
      if (element) (open.findLast(Boolean)?.children ?? outermost).push(element);
      open.push(element);
    },
    onclosetag(_, isImplied) {
      const element = open.pop();
      if (!element) return;
      element.contentEnd = Math.max(element.contentStart, parser.startIndex);
      element.end = isImplied ? element.contentEnd : parser.endIndex + 1;
    },
  });
  parser.end(html);
  return outermost;
}

function startTag(attributes: Record<string, string>, patch: ElementPatch): string {
  const removed = patch.removeClass?.split(' ') ?? [];
  const kept = attributes.class?.split(/\s+/).filter((name) => !removed.includes(name)) ?? [];
  const changed = {
    href: patch.href,
    class: [patch.addClass, ...kept].filter(Boolean).join(' ') || undefined,
    [MARK_ATTRIBUTE]: undefined,
  };
  const others = Object.entries(attributes).filter(([name]) => !Object.hasOwn(changed, name));
  const written = [...Object.entries(changed), ...others].map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`,
  );
  return `<${patch.tag}${written.join('')}>`;
}
