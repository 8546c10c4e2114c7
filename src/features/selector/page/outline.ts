import type { Nodes } from 'mdast';
import { Report, type Diagnostic, type Position } from '../../../core/diagnostic.ts';
import type { FenceKind } from '../../../core/fence.ts';
import { toContent } from '../../../markdown/container-input.ts';
import { contentOf, toContainer } from '../../../markdown/container.ts';
import { toFence, type Fence } from '../../../markdown/fence.ts';
import type { PageSource } from '../../../markdown/page-source.ts';
import {
  attributeOf,
  findPlaceholders,
  isMarkdownBlock,
  isPageSelector,
  rangeOf,
  type Range,
} from './syntax.ts';

/** What a page's Markdown asks of its selector. It depends on the page alone, so Astro may cache it. */
export interface Outline {
  fences: Fence[];
  sections: WrittenSection[];
  placeholders: WrittenPlaceholder[];
  /** The mistakes that show without knowing the questions. */
  problems: Diagnostic[];
}

/** A `when` or `unless` directive. */
export interface WrittenSection {
  name: 'when' | 'unless';
  at: Position;
  /** The text in its braces, and where that starts. */
  attributes: string;
  attributesAt: Position;
  /** The index of the section around it. */
  parent: number | undefined;
  range: Range;
  contentRange: Range;
}

type Place = 'text' | 'address' | 'heading' | 'formula' | 'drawing';

export interface WrittenPlaceholder {
  name: string;
  at: Position;
  range: Range;
  place: Place;
  /** Whether it is in a tree or a checklist. */
  isInBlock: boolean;
}

/** What stands around a node. */
interface Surroundings {
  section?: number;
  isInHeading?: boolean;
  isInDrawing?: boolean;
  isInBlock?: boolean;
  /** The nearest of our containers, with the ranges that its view shows as the page rendered them. */
  container?: { kind: string; shown: Range[] };
}

const SECTION_NAME = /^(when|unless)$/;
const NO_FILL_ELEMENT = /<(\w+)\s[^<>]*?\bdata-no-fill\b[^]*?(?:<\/\1>|$)/g;
const SVG_ELEMENT = /<svg[\s>][^`]*?<\/svg>/g;
const UNPARSED_SECTION = /(?<![\\:])(?::{3,} *(?:when|unless)\b|:(?:when|unless)\[)/g;

/** Reads a page's tree, which must still have its positions. */
export function readOutline(root: Nodes, page: PageSource, kinds: readonly FenceKind[]): Outline {
  const report = new Report();
  const outline: Outline = {
    fences: [],
    sections: [],
    placeholders: [],
    problems: report.diagnostics,
  };

  const isInside = (pattern: RegExp) => {
    const elements = [...page.text.matchAll(pattern)];
    return (offset: number) =>
      elements.some(({ 0: html, index }) => index <= offset && offset < index + html.length);
  };
  const [isUnfilled, isInSvg] = [isInside(NO_FILL_ELEMENT), isInside(SVG_ELEMENT)];

  function addPlaceholders(node: Nodes, around: Surroundings, ownPlace?: Place, skip = 0): void {
    const start = rangeOf(node)[0] + skip;
    const isCode = node.type === 'code' || node.type === 'inlineCode';
    const isInBlock = around.isInBlock ?? false;
    for (const { name, offset, length, isEscaped } of findPlaceholders(
      page.sourceOf(node).slice(skip),
    )) {
      const range: Range = [start + offset, start + offset + length];
      if (isEscaped || isUnfilled(range[0])) continue;
      const isDrawn = around.isInDrawing || (!isCode && isInSvg(range[0]));
      const place = ownPlace ?? (isDrawn ? 'drawing' : around.isInHeading ? 'heading' : 'text');
      outline.placeholders.push({ name, at: page.locateOffset(range[0]), range, place, isInBlock });
    }
  }

  function addFence(fence: Fence, { section, container }: Surroundings): void {
    outline.fences.push(fence);
    if (!isPageSelector(fence) || (section === undefined && !container)) return;
    const message = 'This selector applies to the page, so it must always be in sight.';
    const hint = `Move it out of the ${container?.kind ?? 'section'}.`;
    report.error(fence.at, 'misplaced-selector', message, hint);
  }

  /** Notes what one node holds, and returns the surroundings of its children. */
  function read(node: Nodes, around: Surroundings): Surroundings {
    const range = rangeOf(node);
    if ('name' in node && node.type.endsWith('Directive') && SECTION_NAME.test(node.name ?? '')) {
      if (!checkPlace(node, around, page, report)) return around;
      const section = outline.sections.push(readSection(node, around.section, page)) - 1;
      if (node.type === 'containerDirective') checkEnd(node, page, report);
      return { ...around, section };
    }
    switch (node.type) {
      case 'containerDirective': {
        const fence = toContainer(node, () => root, page, kinds);
        if (!fence?.container) break;
        addFence(fence, around);
        const content = toContent(node, page, fence.container);
        const parts = kinds.find(({ name }) => name === fence.kind)?.container?.parts(content);
        const shown = parts?.flatMap(({ nodes }) => nodes.map(rangeOf)) ?? [];
        const isInDrawing = attributeOf(fence, 'view') === 'svg';
        return { ...around, isInDrawing, isInBlock: true, container: { kind: fence.kind, shown } };
      }
      case 'heading':
        // The headings of a tree are its questions and results, and no table of contents lists them.
        return { ...around, isInHeading: around.container?.kind !== 'decision-tree' };
      case 'code': {
        const fence = toFence(node, page, kinds);
        if (fence) addFence(fence, around);
        if (!fence || isMarkdownBlock(fence))
          addPlaceholders(node, fence ? { ...around, isInBlock: true } : around);
        break;
      }
      case 'text':
        for (const { index } of page.sourceOf(node).matchAll(UNPARSED_SECTION))
          reportUnparsed(page.locateOffset(range[0] + index), report);
        addPlaceholders(node, around);
        break;
      case 'inlineCode':
      case 'html':
        addPlaceholders(node, around);
        break;
      case 'math':
      case 'inlineMath':
        addPlaceholders(node, around, 'formula');
        break;
      case 'link':
      case 'image':
      case 'definition':
        addPlaceholders(node, around, 'address', page.sourceOf(node).search(/\][(:]/) + 1);
    }
    return around;
  }

  const pending: [Nodes, Surroundings][] = [[root, {}]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node] = next;
    const inside = read(...next);
    if ('children' in node)
      for (const child of node.children.toReversed()) pending.push([child, inside]);
  }
  return outline;
}

function readSection(node: Nodes, parent: number | undefined, page: PageSource): WrittenSection {
  const range = rangeOf(node);
  const written = page.sourceOf(node);
  const children = 'children' in node ? node.children.map(rangeOf) : [];
  const contentRange: Range = [children[0]?.[0] ?? range[1], children.at(-1)?.[1] ?? range[1]];
  // The braces of a block are on its first line, and those of the inline form follow its words.
  const from = node.type === 'textDirective' && children[0] ? contentRange[1] - range[0] : 0;
  const braces = /^[^{\r\n]*\{(.*)\}/d.exec(written.slice(from));
  return {
    name: (node as Pick<WrittenSection, 'name'>).name,
    at: page.locateOffset(range[0] + written.indexOf(':')),
    attributes: braces?.[1] ?? '',
    attributesAt: page.locateOffset(range[0] + from + (braces?.indices?.[1]?.[0] ?? 0)),
    parent,
    range,
    contentRange,
  };
}

/** Whether a directive stands where it can be hidden, and has a form that can hold content. */
function checkPlace(node: Nodes, around: Surroundings, page: PageSource, report: Report): boolean {
  const [start, end] = rangeOf(node);
  const { container } = around;
  const refuse = (message: string, hint: string) => {
    report.error(page.locateOffset(start), 'invalid-section', message, hint);
    return false;
  };
  // Prose such as "ask:when" is parsed as a directive too.
  if (node.type === 'textDirective' && !/^:\w+[[{]/.test(page.sourceOf(node))) return false;
  if (node.type === 'leafDirective' || !('children' in node && node.children[0])) {
    const hint = 'Write :when[words]{…}, or put blocks between :::when{…} and a line of :::.';
    return refuse('This section has no content.', hint);
  }
  if (around.isInHeading) {
    const hint = 'Write each form of the heading in a :::when block of its own.';
    return refuse('The words of a heading cannot depend on the answers.', hint);
  }
  if (container && !container.shown.some(([from, to]) => from <= start && end <= to)) {
    const hint = `Put the whole ${container.kind} in the section, or the section below one of its items.`;
    return refuse(`A section cannot hide the items of a ${container.kind}.`, hint);
  }
  return true;
}

/** A line of colons closes the outermost block that it can, so an inner block may end a section early. */
function checkEnd(node: Nodes, page: PageSource, report: Report): void {
  const written = page.sourceOf(node).trim();
  const [colons = ''] = /^:+/.exec(written) ?? [];
  const at = page.locate(node.position?.start);
  if (!new RegExp(`\\n[\\s>]*${colons}+$`).test(written)) {
    const message = 'This section is never closed, so it includes all that follows.';
    report.error(at, 'unclosed-container', message, `End it with a line of ${colons}.`);
  }
  for (let last = contentOf(node).at(-1); last; last = contentOf(last).at(-1)) {
    if (last.type !== 'containerDirective' || !page.sourceOf(last).trim().startsWith(colons))
      continue;
    const message = `This section ends early, at the line that closes the block from line ${page.locate(last.position?.start).line}.`;
    const hint = `Open and close the section with more colons than anything inside it, such as ${colons}:.`;
    return report.error(at, 'container-closed-early', message, hint);
  }
}

function reportUnparsed(at: Position, report: Report): void {
  report.warn(
    at,
    'unparsed-container',
    'This is not read as a section, so every reader sees it as text.',
    'Write :::when{name="value"} or :when[words]{name="value"}, with no space before the braces and no commas between attributes. Without Starlight, also turn on directives: satteri({ features: { directive: true } }), or the remark-directive plugin.',
  );
}
