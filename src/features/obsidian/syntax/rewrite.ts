import { firstIndex } from '../../../core/position.ts';
import type { Range, Token } from './tokens.ts';

export interface Scanned {
  text: string;
  tokens: Token[];
}

/**
 * Gives a token's new text, or nothing to leave it and go on to the tokens inside it. It may move
 * `extent.end` to take in more of what follows.
 */
export type Replacer = (token: Token, extent: { end: number }) => string | undefined;

/** Copies a range of the text exactly, except the tokens for which `replace` returns new text. */
export function rewrite({ text, tokens }: Scanned, range: Range, replace: Replacer): string {
  let output = '';
  let at = range.start;
  const extent = { end: 0 };
  const first = firstIndex(tokens, ({ start }) => start >= range.start);
  for (let index = first; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token || token.start > range.end) break;
    const isOutside = token.start < at || (token.end > range.end && token.kind !== 'comment');
    if (isOutside || (token.start === range.end && token.end > token.start)) continue;
    extent.end = token.end;
    const replacement = replace(token, extent);
    if (replacement === undefined) continue;
    output += text.slice(at, token.start) + replacement;
    at = extent.end;
  }
  return output + text.slice(at, range.end);
}
