import { Report } from '../../../core/diagnostic.ts';
import { plainText } from '../../../core/inline.ts';
import { parseInline } from '../../../core/parse-inline.ts';
import { startOf } from '../../../core/position.ts';
import { checkLength } from '../../../core/text.ts';
import type { Label } from './flowchart.ts';

export interface Line {
  /** Inline Markdown. */
  markdown: string;
  isListItem: boolean;
}

const LONGEST_LABEL = 5000;

const LINE_BREAK = /\n|\\n|<\/?(?:br|hr|p|div|ul|ol|h[1-6])\b[^<>]*>|<\/li>|(?=<li\b[^<>]*>)/i;
/** Tags that only change the look of text. Any other, such as `<your-name>`, is text itself. */
const DROPPED =
  /<\/?(?:li|span|font|small|big|center|u|sub|sup|mark)(?:\s[^<>]*)?>|\bfa[bklrs]?:fa-[\w-]+/gi;
const FORMATTING = /<(b|strong|i|em|code|kbd|a)(\s[^<>]*)?>(.*?)<\/\1>/gi;
const UNPAIRED = /<\/?(?:b|strong|i|em|code|kbd|a)(?:\s[^<>]*)?>/gi;

const wordsOf = (markdown: string) =>
  plainText(parseInline(markdown, startOf(''), { report: new Report() }));

/** Mermaid writes `#quot;` and `#35;` where HTML has `&quot;` and `&#35;`, and takes both. */
function decodeEntities(text: string): string {
  return text.replace(/(?:&#?|#)(\w+);/g, (written, name: string) => {
    const isNumber = /^(\d+|x[\da-f]+)$/i.test(name) && written.includes('#');
    const code = isNumber ? Number(name.replace(/^x/i, '0x')) : undefined;
    if (code === 10) return ' ';
    if (code !== undefined)
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : written;
    const decoded = wordsOf(`&${name};`);
    return decoded === `&${name};` ? written : decoded;
  });
}

/** Converts one line of a label to Markdown. With `keepsFormatting` off, its tags are left out. */
function toMarkdown(html: string, isMarkdown: boolean, keepsFormatting: boolean): string {
  const marks = isMarkdown
    ? /[\\`[\]]|<(?=\S)|&(?=#?\w+;)/g
    : /[\\`*[\]]|(?<![a-z\d])_|_(?![a-z\d])|<(?=\S)|&(?=#?\w+;)/gi;
  const text = (piece: string) =>
    decodeEntities(piece.replace(UNPAIRED, '')).replace(marks, '\\$&');
  if (!keepsFormatting) return text(html);

  let markdown = '';
  let end = 0;
  for (const { 0: whole, 1: tag = '', 2: attributes = '', 3: inner = '', index } of html.matchAll(
    FORMATTING,
  )) {
    const content = toMarkdown(inner.trim(), isMarkdown, true);
    const href = /href=['"]?([^\s'"<>\\]+)/.exec(attributes)?.[1];
    const code = `\`${decodeEntities(inner.trim().replace(UNPAIRED, ''))}\``;
    const forms = {
      b: `**${content}**`,
      i: `*${content}*`,
      code,
      a: href ? `[${content}](<${href}>)` : content,
    };
    const { b: strong, i: em, code: kbd } = forms;
    const formatted = { ...forms, strong, em, kbd }[tag.toLowerCase() as keyof typeof forms];
    // Markdown has no emphasis that starts or ends with a space.
    markdown += text(html.slice(end, index)) + inner.replace(/\S(?:.*\S)?/s, () => formatted);
    end = index + whole.length;
  }
  return markdown + text(html.slice(end));
}

/** A label's lines as Markdown that shows the same text. */
export function readLines({ text, at, isMarkdown }: Label, report: Report): Line[] {
  if (!checkLength(text, LONGEST_LABEL, at, report)) return [];
  return text.split(LINE_BREAK).flatMap((line) => {
    const html = line.replace(DROPPED, '').replace(/[ \t]+/g, ' ');
    const [plain = '', formatted = ''] = [false, true].map((keepsFormatting) =>
      toMarkdown(html, isMarkdown, keepsFormatting).trim().normalize('NFC'),
    );
    // Markdown cannot put emphasis everywhere that HTML can, and stray marks would be worse than none.
    const isFaithful = plain === formatted || wordsOf(plain) === wordsOf(formatted);
    return plain
      ? { markdown: isFaithful ? formatted : plain, isListItem: /^<li\b/i.test(line) }
      : [];
  });
}

/** A mark or a word that no heading ends in. The words are English, German, French and Spanish. */
const OPEN_END =
  /(?:[+&,，、=→]|\s[-–—/]|\([^()]*|\s(?:a|an|[Tt]he|[Aa]nd|[Oo]r|[Ff]or|[Tt]o|[Oo]f|[Ww]ith|without|from|by|via|at|as|into|than|your|is|are|if|und|oder|für|mit|zu[mr]?|von|de[mnrs]?|die|das|eine?|et|ou|pour|avec|l[ae]s?|une?|y|para|con|el))$/;
/** "Deploy on" goes on, but "Turn it on" does not. */
const PREPOSITION = /(?<!\b(?:it|them|log|sign)) (?:in|on)$/i;
const CONTINUATION = /^(?:\p{Ll}(?!\S*[/:])|[&+=→] )/u;

/** Whether the break between two lines only wraps a phrase, so that the first cannot stand alone. */
export function isWrapped({ markdown }: Line, next: Line): boolean {
  if (isItem(next) || /^\*\*[^*]+\*\*$/.test(markdown)) return false;
  const [before = '', after = ''] = [markdown, next.markdown].map(wordsOf);
  if (/[.:!?。：！？]$/.test(before)) return false;
  return (
    OPEN_END.test(before) ||
    (CONTINUATION.test(after) && !next.markdown.startsWith('`')) ||
    (PREPOSITION.test(before) && after.split(' ').length <= 2)
  );
}

const isItem = (line: Line) => line.isListItem || /^(-|\d+[.)]) /.test(line.markdown);

/** Lines as block Markdown: list items as a list, and the rest with line breaks between them. */
export function linesToBlock(lines: Line[]): string {
  const pieces = lines.map((line, index) => {
    const before = lines[index - 1];
    const text = line.markdown.replace(/^(?:[#>|+]|:::|~~~|[-=:](?=[-=:| ]*$))/, '\\$&');
    const written = line.isListItem ? `- ${text}` : text;
    if (!before) return written;
    if (isItem(before) !== isItem(line)) return `\n\n${written}`;
    return isItem(line) ? `\n${written}` : `\\\n${written}`;
  });
  return pieces.join('');
}
