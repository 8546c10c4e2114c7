// Follows CommonMark's block structure just far enough to tell text from code, with exact offsets.
// A Markdown parser cannot do this job: a comment may start in one block and end in another.
import { VAULT_LIMITS } from '../limits.ts';
import { HtmlBlocks } from './html-blocks.ts';
import { scanInline } from './inline.ts';
import { Line, CODE_INDENT } from './line.ts';
import { readDefinition } from './links.ts';
import { Source, type SkippedMarker } from './source.ts';
import { referenceId } from './tokens.ts';
import type { Block, Container, Heading, Range, Token } from './tokens.ts';

const FENCE = /`{3,}(?=[^`\n]*(?:\n|$))|~{3,}/y;
const LANGUAGE = /([ \t]*)([\w+#-]+)(?=\s|$)/y;
const CLOSING_FENCE = /(`{3,}|~{3,})[ \t]*(?=\r?\n|$)/y;
const HEADING = /(#{1,6})(?:[ \t]+|(?=\r?\n|$))/y;
const UNDERLINE = /(?:=+|-+)[ \t]*(?=\r?\n|$)/y;
const RULE = /([-*_])(?:[ \t]*\1){2,200}[ \t]*(?=\r?\n|$)/y;
const TABLE_RULE = /[|:-][|: \t-]*(?=\r?\n|$)/y;
const CALLOUT = /\[![^\s[\]][^[\]\n]*\]/y;
const MAY_SPAN_BLOCKS = /%%|\$\$|<(?:!--|pre|code|script|style|textarea)/;

export interface Scan {
  /** In order of their starts; one that holds others comes before them. */
  tokens: Token[];
  /** The quotes that start with `[!type]` and are not inside another callout. */
  callouts: Container[];
  /** Found only for pages. */
  htmlBlocks: HtmlBlocks;
  skippedMarkers: SkippedMarker[];
  /** Where the nesting passed its limit, which ends the scan. */
  tooDeepAt?: number;
}

interface OpenFence extends Range {
  marker: string;
  /** Another code block starts inside it, so its closing line is probably missing. */
  holdsOpener?: boolean;
}

export function scan(text: string, from = 0, forPages = false): Scan {
  return new BlockScanner(new Source(text, forPages)).run(from);
}

/** Finds the callouts alone. Reading a page's links a second time would add 5% to a conversion. */
export const findCallouts = (source: Source): Container[] =>
  new BlockScanner(source, true).run(0).callouts;

class BlockScanner {
  readonly #source: Source;
  readonly #onlyBlocks: boolean;
  readonly #result: Scan;
  readonly #open: Container[] = [];
  #paragraph: Block | undefined;
  #fence: OpenFence | undefined;
  #top: Range & { isList?: boolean } = { start: 0, end: 0 };
  #previousTop: Range | undefined;
  #belowCalloutTitle = -1;

  constructor(source: Source, onlyBlocks = false) {
    this.#onlyBlocks = onlyBlocks;
    this.#source = source;
    const { tokens, skippedMarkers } = source;
    this.#result = { tokens, skippedMarkers, callouts: [], htmlBlocks: new HtmlBlocks() };
  }

  run(from: number): Scan {
    const { length } = this.#source.text;
    for (let at = from; at < length;) at = this.#readLine(new Line(this.#source, at));
    this.#endParagraph();
    this.#abandonFence();
    return this.#result;
  }

  /** Returns where to go on. */
  #readLine(line: Line): number {
    const source = this.#source;
    const open = this.#open;
    let depth = 0;
    while (depth < open.length && line.continues(open[depth] as Container)) depth++;
    if (line.start === this.#belowCalloutTitle && !this.#interrupts(line, false)) {
      // To Markdown the title starts a paragraph, which may go on without its margin.
      depth = this.#open.length;
    }
    const inside = depth === this.#open.length;

    if (source.forPages) this.#result.htmlBlocks.continue(line, depth);

    if (this.#paragraph) {
      const underline =
        inside && !line.blank && line.indent < CODE_INDENT && source.match(UNDERLINE, line.at);
      if (!underline && !this.#interrupts(line, inside && this.#open.at(-1)?.kind !== 'item')) {
        this.#paragraph.end = line.end;
        if (!line.isProse && source.match(TABLE_RULE, line.at)?.[0].includes('|')) {
          this.#paragraph.rigid = this.#paragraph.isTable = true;
        }
        if (source.forPages) this.#result.htmlBlocks.start(source, line, depth, true);
        return this.#extendTo(line.end);
      }
      const end = this.#endParagraph(underline ? line : undefined);
      if (end > line.start) return this.#extendTo(end);
    }

    if (this.#fence && inside) return this.#readCode(line, this.#fence);
    this.#abandonFence();
    while (open.length > depth) open.pop();
    if (line.blank) {
      // A blank line is part of a quote if it has the marker, but is not the end of a list item.
      const isQuoted = open.some(({ kind }) => kind === 'quote');
      return isQuoted ? this.#extendTo(line.end) : source.nextLine(line.end);
    }
    if (depth === 0) this.#startTop(line);
    if (!line.isProse && !this.#openContainers(line)) return Infinity;
    return this.#startLeaf(line);
  }

  #interrupts(line: Line, strictLists: boolean): boolean {
    if (line.blank) return true;
    if (line.isProse || line.indent >= CODE_INDENT) return false;
    if (line.opening(strictLists)) return true;
    return [FENCE, HEADING, RULE].some((pattern) => this.#source.match(pattern, line.at));
  }

  #startTop(line: Line): void {
    const isList = line.opening(false) === 'item';
    if (isList && this.#top.isList) return;
    this.#previousTop = this.#top.end > 0 ? this.#top : undefined;
    this.#top = { start: line.start, end: line.end, isList };
  }

  #openContainers(line: Line): boolean {
    const source = this.#source;
    const { callouts } = this.#result;
    for (let kind; (kind = line.opening(false)) && !source.match(RULE, line.at);) {
      if (this.#open.length === VAULT_LIMITS.nesting) {
        this.#result.tooDeepAt = line.at;
        return false;
      }
      const container = line.open(kind, this.#open.at(-1));
      if (kind === 'footnote') {
        const { start } = container;
        const end = source.find(']', start) + 1;
        const id = referenceId(source.text.slice(start + 2, end - 1));
        source.tokens.push({ kind, start, end, id, definition: container });
      } else if (kind === 'quote' && source.match(CALLOUT, line.at)) {
        const isNested = this.#open.some((each) => each === callouts.at(-1));
        if (!isNested) callouts.push(container);
      }
      this.#open.push(container);
    }
    return true;
  }

  #startLeaf(line: Line): number {
    const source = this.#source;
    const { at, end } = line;
    const next = this.#extendTo(end);
    if (line.blank || line.indent >= CODE_INDENT) return next;
    const container = this.#open.at(-1);
    const block = {
      start: at,
      end,
      container,
      rigid: false,
      isTable: false,
      top: this.#top,
      previousTop: this.#previousTop,
    };
    if (line.isProse) return this.#startParagraph(block, next);

    const marker = source.match(FENCE, at)?.[0];
    if (marker) this.#startFence({ marker, start: at, end });
    else if (source.forPages) this.#result.htmlBlocks.start(source, line, this.#open.length, false);
    if (marker || source.match(RULE, at) || readDefinition(source, at)) return next;

    const hashes = source.match(HEADING, at);
    const isCalloutTitle = container?.kind === 'quote' && source.match(CALLOUT, at) !== null;
    if (!hashes && !isCalloutTitle) return this.#startParagraph(block, next);
    block.start += hashes?.[0].length ?? 0;
    block.rigid = true;
    const heading = hashes && this.#addHeading(at, hashes[1]?.length ?? 1, block);
    this.#scanInline(block);
    if (heading) heading.end = heading.text.end = block.end;
    else this.#belowCalloutTitle = source.nextLine(block.end);
    return this.#extendTo(block.end);
  }

  #startFence(fence: OpenFence): void {
    const source = this.#source;
    this.#fence = fence;
    const at = fence.start + fence.marker.length;
    const [, space = '', language] = (source.forPages && source.match(LANGUAGE, at)) || [];
    if (!language) return;
    const end = at + space.length + language.length;
    source.tokens.push({
      kind: 'fence',
      start: fence.start,
      end,
      language: { start: end - language.length, end },
      block: fence,
      container: this.#open.at(-1),
    });
  }

  #startParagraph(block: Block, next: number): number {
    this.#paragraph = block;
    return next;
  }

  #addHeading(start: number, level: number, block: Block): Heading {
    const text = { start: block.start, end: block.end };
    const heading: Heading = { kind: 'heading', start, end: block.end, level, text, block };
    this.#source.tokens.push(heading);
    return heading;
  }

  /** Returns where the paragraph really ends: a comment or math may reach past its lines. */
  #endParagraph(underline?: Line): number {
    const block = this.#paragraph;
    if (!block) return 0;
    this.#paragraph = undefined;
    const { text, tokens } = this.#source;
    const slot = tokens.length;
    const level = underline && text[underline.at] === '=' ? 1 : 2;
    const heading = underline && this.#addHeading(block.start, level, block);
    block.rigid ||= heading !== undefined;
    this.#scanInline(block);
    if (!heading) return block.end;
    if (block.end > underline.start) {
      tokens.splice(slot, 1);
      block.rigid = block.isTable;
    }
    return (heading.end = Math.max(block.end, underline.end));
  }

  #scanInline(block: Block): void {
    const source = this.#source;
    if (!this.#onlyBlocks || MAY_SPAN_BLOCKS.test(source.text.slice(block.start, block.end)))
      scanInline(source, block);
  }

  #readCode(line: Line, fence: OpenFence): number {
    const source = this.#source;
    fence.end = line.end;
    if (line.indent < CODE_INDENT && source.text.startsWith(fence.marker, line.at)) {
      if (source.match(CLOSING_FENCE, line.at)) {
        this.#fence = undefined;
        if (fence.holdsOpener) source.addCommentsWithin(fence.start, fence.end);
      } else if (source.forPages && source.match(FENCE, line.at)) fence.holdsOpener = true;
    }
    return this.#extendTo(line.end);
  }

  /** A fence left open is probably a mistake, and must not publish the comments after it. */
  #abandonFence(): void {
    if (!this.#fence) return;
    const { marker, start, end } = this.#fence;
    this.#fence = undefined;
    this.#source.addCommentsWithin(start, end);
    if (this.#open.length > 0) return;
    this.#source.tokens.push({ kind: 'open-fence', start: end, end, closer: marker });
  }

  #extendTo(end: number): number {
    for (const container of this.#open) container.end = end;
    this.#top.end = end;
    return this.#source.nextLine(end);
  }
}
