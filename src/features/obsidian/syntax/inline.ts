import { BLOCK_ID_CHARACTER } from '../../../core/wikilink.ts';
import { readLink, readWikilink } from './links.ts';
import type { Source } from './source.ts';
import { referenceId, type Block, type Token } from './tokens.ts';
import { createCodeReader, readHtml, readMath } from './verbatim.ts';

const SIGNIFICANT = /[\\`$<#[\]^\n]|%%|==|:\/\//g;
const SIGNIFICANT_FOR_PAGES = new RegExp(`${SIGNIFICANT.source}|~`, 'g');
const TILDES = /~+/y;
const TASK = /\[[^\s[\]xX\\]\](?=\s|$)/uy;
const ASCII_TAG = /#\w[\w/-]*(?![\w/\u0080-\uffff-])/y;
const TAG =
  /#(?![/-])(?:[\p{L}\p{N}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}_/-]|\u200c|\u200d){1,1000}/uy;
const BLOCK_ID = new RegExp(String.raw`\^(${BLOCK_ID_CHARACTER}+)[ \t]*(?=\r?\n|$)`, 'y');
const FOOTNOTE = /\[\^([^\s[\]]+)\]/y;
const ADDRESS_END = /[\s<>[\]()`]|%%|$/g;
const ADDRESS_END_IN_HIGHLIGHT = /[\s<>[\]()`]|%%|==|$/g;
const EQUALS = /=+/y;
const MOST_OPEN_BRACKETS = 16;

/** Adds a block's tokens. If a comment or math reaches past the block, the block is extended. */
export function scanInline(source: Source, block: Block): void {
  new InlineScanner(source, block).run();
}

class InlineScanner {
  readonly #source: Source;
  readonly #block: Block;
  /** The places in `tokens` that are held for links whose ends are still to come. */
  #brackets: number[] = [];
  #highlight: { slot: number; start: number; brackets: number } | undefined;
  #readCode: ((at: number) => number) | undefined;

  constructor(source: Source, block: Block) {
    this.#source = source;
    this.#block = block;
  }

  run(): void {
    const { text, forPages } = this.#source;
    const block = this.#block;
    const significant = forPages ? SIGNIFICANT_FOR_PAGES : SIGNIFICANT;
    for (let at = this.#task(); at < block.end;) {
      significant.lastIndex = at;
      if (!significant.test(text)) return;
      const last = significant.lastIndex - 1;
      const character = text[last];
      const found = last - (character === '/' ? 2 : character === '%' || character === '=' ? 1 : 0);
      if (found >= block.end) return;
      at = this.#read(found);
      if (at > block.end) block.end = this.#source.lineEnd(at);
    }
  }

  /** Reads what starts at `at`, and returns where to go on. */
  #read(at: number): number {
    const source = this.#source;
    switch (source.text[at]) {
      case '[':
        return this.#openBracket(at);
      case ']':
        return this.#closeBracket(at);
      case '#':
        return this.#tag(at);
      case '%':
        return this.#comment(at);
      case '=':
        return this.#equals(at);
      case '^':
        return this.#blockId(at);
      case '`':
        return (this.#readCode ??= createCodeReader(source, this.#block))(at);
      case '$':
        return readMath(source, at, this.#block);
      case '~':
        return this.#tildes(at);
      case '<':
        return readHtml(source, at, this.#block);
      case ':':
        return (
          source.match(this.#highlight ? ADDRESS_END_IN_HIGHLIGHT : ADDRESS_END, at)?.index ?? 0
        );
      case '\n':
        return this.#add({ kind: 'line-break', start: at, end: at + 1, block: this.#block });
      default:
        return Math.min(at + 2, this.#block.end);
    }
  }

  #add(token: Token): number {
    this.#source.tokens.push(token);
    return token.end;
  }

  #followsSpace(at: number): boolean {
    return at === this.#block.start || /\s/.test(this.#source.text[at - 1] ?? '');
  }

  /** Returns where the block's text starts, which is after its checkbox if it has one. */
  #task(): number {
    const source = this.#source;
    const { start, container } = this.#block;
    if (!source.forPages || container?.kind !== 'item') return start;
    const box = source.lineEnd(container.start) > start && source.match(TASK, start)?.[0];
    return box ? this.#add({ kind: 'task', start, end: start + box.length }) : start;
  }

  #tildes(start: number): number {
    const source = this.#source;
    const end = start + (source.match(TILDES, start)?.[0].length ?? 1);
    const isInUrl = () => /\bwww\.\S*$/.test(source.text.slice(Math.max(0, start - 80), start));
    return end - start > 1 || isInUrl() ? end : this.#add({ kind: 'literal', start, end });
  }

  #comment(start: number): number {
    const end = this.#source.find('%%', start + 2) + 2;
    if (end < Infinity) return this.#add({ kind: 'comment', start, end });
    return this.#add({ kind: 'comment', start, end: this.#source.text.length, unclosed: true });
  }

  #tag(start: number): number {
    const source = this.#source;
    if (!this.#followsSpace(start)) return start + 1;
    const tag = (source.match(ASCII_TAG, start) ?? source.match(TAG, start))?.[0];
    if (!tag || /^#\d+$/.test(tag)) return start + 1;
    return this.#add({ kind: 'tag', start, end: start + tag.length });
  }

  #blockId(start: number): number {
    const block = this.#block;
    const mayFollow = this.#followsSpace(start) || this.#source.text.endsWith(']]', start);
    const [whole, id] = (mayFollow && this.#source.match(BLOCK_ID, start)) || [];
    if (!whole || !id) return start + 1;
    const end = start + whole.length;
    // A list item's id ends its first line, whatever is indented below it.
    const isId = end === block.end || (this.#source.forPages && block.container?.kind === 'item');
    return isId ? this.#add({ kind: 'block-id', start, end, id, block }) : end;
  }

  #equals(at: number): number {
    const { text, tokens } = this.#source;
    const end = at + (this.#source.match(EQUALS, at)?.[0].length ?? 2);
    if (end - at !== 2) return end;
    const open = this.#highlight;
    if (open?.brackets === this.#brackets.length && !this.#followsSpace(at)) {
      tokens[open.slot] = { kind: 'highlight', start: open.start, end };
      this.#highlight = undefined;
    } else if (/\S/.test(text[end] ?? '')) {
      this.#highlight = { slot: tokens.length, start: at, brackets: this.#brackets.length };
      tokens.push({ kind: 'opener', start: at, end });
    }
    return end;
  }

  #openBracket(start: number): number {
    const source = this.#source;
    const second = source.text[start + 1];
    const wikilink = second === '[' && readWikilink(source, start, this.#block);
    if (wikilink) {
      this.#add(wikilink);
      source.addCommentsWithin(start, wikilink.end);
      return wikilink.end;
    }
    const [footnote, id] = (second === '^' && source.match(FOOTNOTE, start)) || [];
    if (footnote && id && !id.includes('%%')) {
      const end = start + footnote.length;
      return this.#add({ kind: 'footnote', start, end, id: referenceId(id) });
    }
    if (this.#brackets.length === MOST_OPEN_BRACKETS) this.#brackets.shift();
    this.#brackets.push(source.tokens.length);
    return this.#add({ kind: 'opener', start, end: start + 1 });
  }

  #closeBracket(at: number): number {
    const source = this.#source;
    const slot = this.#brackets.pop();
    const open = slot === undefined ? undefined : source.tokens[slot]?.start;
    if (slot === undefined || open === undefined) return at + 1;
    // Tokens nest and never overlap, so a highlight cannot start in brackets and end outside.
    if (this.#highlight && this.#highlight.start > open) this.#highlight = undefined;

    const link = readLink(source, open, at, this.#block);
    if (link) {
      source.tokens[slot] = link;
      if (source.forPages) this.#dropTagsAfter(slot);
      source.addCommentsWithin(at, link.end);
      // A link may hold an image, but no other link.
      if (!link.embed && link.kind === 'link' && this.#brackets.length > 0) {
        this.#brackets = this.#brackets.filter((each) => this.#opensNote(each));
      }
      return link.end;
    }
    if (this.#opensNote(slot)) {
      source.tokens[slot] = { kind: 'inline-footnote', start: open - 1, end: at + 1 };
    }
    return at + 1;
  }

  /** In a link's label, `#2` is text. */
  #dropTagsAfter(slot: number): void {
    const { tokens } = this.#source;
    for (let index = slot + 1; index < tokens.length; index++) {
      const token = tokens[index];
      if (token?.kind === 'tag') tokens[index] = { ...token, kind: 'opener' };
    }
  }

  #opensNote(slot: number): boolean {
    const { text, tokens } = this.#source;
    const start = tokens[slot]?.start ?? 0;
    return text[start - 1] === '^' && text[start - 2] !== '\\' && text[start - 2] !== '[';
  }
}
