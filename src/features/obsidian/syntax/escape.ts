import { decodePath, percentEncode } from '../../../core/url.ts';

// An underscore inside a word and an ampersand that starts no entity mean nothing, and stay bare.
const SPECIAL = /[\\`*[\]<|~$]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])/g;

/** Writes text so that Markdown shows it as it is, in a link's label or a table's cell. */
export function escapeMarkdown(text: string): string {
  return text.replace(SPECIAL, '\\$&');
}

/** The same for text that may open a line, where `#`, `-` or `1.` would start a block. */
export function escapeLine(text: string): string {
  return escapeLineStart(escapeMarkdown(text));
}

export function escapeLineStart(markdown: string): string {
  return markdown.replace(/^[#>+=:-]/, '\\$&').replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}

/** Encodes what would end a Markdown link's destination early, and no more. */
export function escapeDestination(url: string): string {
  const isBalanced = !/[()]/.test(url.replace(/\([^()]*\)/g, ''));
  return url.replace(isBalanced ? /[\s<>\\|]/g : /[\s<>()\\|]/g, percentEncode);
}

export function decodeUrl(text: string): string {
  const decoded = decodePath(text);
  // A stray percent sign, as in `100%%20sure.md`, must not keep the spaces from being decoded.
  return decoded === text ? text.replaceAll('%20', ' ') : decoded;
}

/** For the inside of a token that is written afresh. */
export const withoutComments = (text: string): string => text.replace(/%%.*?%%/gs, '');
