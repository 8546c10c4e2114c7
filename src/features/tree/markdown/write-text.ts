import MagicString from 'magic-string';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { markdownText, plainText, type Inline } from '../../../core/inline.ts';
import { escapeMarkdown } from '../../../core/markdown-text.ts';
import { nodesOf } from '../../../markdown/nodes.ts';
import type { Block } from '../model.ts';
import { endOffset, startOffset } from './links.ts';

/** One line of inline Markdown, in which nothing starts a block, a tag, an expression or a directive. */
export function line(text: Inline, isInLink = false): string {
  const hasLink = isInLink && typeof text !== 'string' && /[[\]]|<\w+:/.test(text.markdown);
  const markdown =
    typeof text === 'string' || hasLink
      ? escapeText(plainText(text), isInLink)
      : markdownText(text);
  return escapeMarkup(`x ${markdown}`)
    .slice(2)
    .replace(/^(?:[-+>]|#+|\*(?= ))|^(\d+)([.)])(?= )/, (all, digits?: string, mark?: string) =>
      digits ? `${digits}\\${mark}` : `\\${all}`,
    );
}

/** Wikilinks are still as they were written in a model that no site has resolved. */
const escapeText = (text: string, isInLink: boolean) =>
  text
    .split(/(\[\[[^[\]]+\]\])/)
    .map((piece, n) => (n % 2 === 1 && !isInLink ? piece : escapeMarkdown(piece)))
    .join('');

/** A field as Markdown for a page, from its block if it has one. */
export const prose = (text: Inline | undefined, block: Block | undefined): string =>
  block ? escapeMarkup(block.markdown.trim()) : line(text ?? '');

/** An escape, a line that opens or closes an aside, or a character that needs an escape. */
const MARKUP = /\\.|^(:{3,})([a-z]+(?:\[[^\]<{]*\])?(?:\{\w+="[^"]*"\})?)?$|[<{]|:(?=:)/gm;

/** In data, HTML and braces are text, and a heading starts no node. On a page they need help to stay so. */
function escapeMarkup(markdown: string): string {
  const edited = new MagicString(markdown);
  let open: string[] = [];
  const root = fromMarkdown(markdown, {
    extensions: [{ disable: { null: ['htmlFlow', 'htmlText'] } }],
  });
  for (const node of nodesOf(root)) {
    const [start, end] = [startOffset(node), endOffset(node)];
    const written = markdown.slice(start, end);
    if (node.type === 'text') {
      for (const { 0: found, 1: colons, 2: name, index } of written.matchAll(MARKUP)) {
        if (found.length === 1) edited.appendLeft(start + index, '\\');
        else if (colons && name) open.push(colons);
        else if (colons) open = open.filter((each) => each.length > colons.length);
      }
    } else if (node.type === 'heading' && node.depth <= 2 && node.children.length > 0) {
      edited.remove(start, startOffset(node.children[0])).appendLeft(start, '### ');
      if (endOffset(node.children.at(-1)) < end)
        edited.remove(endOffset(node.children.at(-1)), end);
    } else if (node.type === 'code' && end === markdown.length) {
      const fence = /^(`{3,}|~{3,})/.exec(written)?.[0];
      if (fence && !/\n\s*[`~]{3,}$/.test(written)) edited.append(`\n${fence}`);
    }
  }
  // An aside that is left open would take in the nodes that follow.
  return [edited.toString(), ...open.slice(0, 1)].join('\n');
}
